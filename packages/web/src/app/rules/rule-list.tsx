import { formatRule, parseRule, type Rule } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Joined } from "../../protocol.ts";
import { Button, FileButton } from "../controls.tsx";
import { focusStep, Name, Trouble } from "../text.tsx";
import { firstTest } from "./first-rules.ts";
import { attempt, RuleCard } from "./rule-card.tsx";
import { RuleMenus } from "./rule-menus.tsx";
import { rulesIn } from "./saved-rules.ts";

interface Props {
  readonly joined: Joined;
  readonly rules: readonly string[];
  /** What the data showed to be wrong, by the rule's text. */
  readonly mistakes: ReadonlyMap<string, string>;
  onRules(rules: readonly string[]): void;
}

export function isGoal(text: string): boolean {
  return "goal" in (attempt(parseRule, text).parsed ?? {});
}

export function RuleList({ joined: { columns }, rules, mistakes, onRules }: Props): VNode {
  const list = useRef<HTMLDivElement>(null);
  const [unreadable, setUnreadable] = useState<string>();
  const isAdding = useRef(false);
  useEffect(() => {
    if (isAdding.current)
      list.current?.lastElementChild?.querySelector<HTMLElement>("select, input")?.focus();
    isAdding.current = false;
  });
  function add(rule?: Rule): void {
    isAdding.current = true;
    onRules([...rules, rule ? formatRule(rule) : ""]);
  }
  async function load([file]: readonly File[]): Promise<void> {
    try {
      onRules(await rulesIn(file));
      setUnreadable(undefined);
    } catch (error) {
      setUnreadable(`${file.name}: ${(error as Error).message}`);
    }
  }
  const goals = rules.flatMap((text, at) => (isGoal(text) ? at : []));

  function card(text: string, at: number): VNode {
    const { parsed, mistake } = text.trim() === "" ? {} : attempt(parseRule, text);
    const change = (changed: string): void => onRules(rules.with(at, changed));
    const earlier: number | undefined = goals[goals.indexOf(at) - 1];
    return (
      <RuleCard
        label={`Rule ${at + 1}`}
        text={text}
        mistake={mistake ?? mistakes.get(text.trim())}
        menus={
          parsed && (
            <RuleMenus
              value={parsed}
              columns={columns}
              onChange={(rule) => change(formatRule(rule))}
            />
          )
        }
        onText={change}
      >
        {earlier !== undefined && (
          <Button
            class="link"
            onClick={() => onRules(rules.with(at, rules[earlier]).with(earlier, text))}
          >
            Move up
          </Button>
        )}
        <Button
          class="link"
          label={`Remove rule ${at + 1}`}
          onClick={() => {
            if (at === rules.length - 1) focusStep("rules");
            onRules(rules.toSpliced(at, 1));
          }}
        >
          Remove
        </Button>
      </RuleCard>
    );
  }

  const total = columns.find(({ numeric, key, side }) => numeric && !key && !side)?.name;
  return (
    <>
      <div ref={list}>{rules.map(card)}</div>
      {goals.length === 0 && total !== undefined && (
        <div class="actions">
          <span>
            There is no goal yet. In the column <Name text={total} />,
          </span>
          <Button onClick={() => add({ goal: "minimize", total })}>smaller is better</Button>
          <Button onClick={() => add({ goal: "maximize", total })}>larger is better</Button>
        </div>
      )}
      {goals.length > 1 && (
        <p class="note">The first goal matters most. A later one only settles ties.</p>
      )}
      <div class="actions">
        <Button onClick={() => add({ atMost: 1, where: [firstTest(columns)] })}>Add a limit</Button>
        <Button onClick={() => add(total ? { goal: "minimize", total } : { goal: "maximize" })}>
          Add a goal
        </Button>
        <Button onClick={() => add()}>Type a rule</Button>
        <FileButton class="link" onFiles={load}>
          Open saved rules
        </FileButton>
      </div>
      <Trouble text={unreadable} />
    </>
  );
}

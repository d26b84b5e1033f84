/** The computed columns, the musts or the goals, with the ways to add one. */
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  type Entry,
  type Group,
  groupOf,
  isColumn,
  renamed,
  textOf,
  withAdded,
} from "../../job/entries.ts";
import { nextId } from "../../job/job.ts";
import { Button } from "../kit/controls.tsx";
import { focusStep } from "../kit/text.tsx";
import type { Change } from "../work/use-job.ts";
import { RuleCard } from "./rule-card.tsx";
import { templatesOf } from "./templates.ts";
import type { Vocabulary } from "./vocabulary.ts";

const TITLES: Readonly<Record<Group, { heading: string; one: string; add: string }>> = {
  columns: { heading: "Worked out for each pair", one: "Column", add: "Add a computed column" },
  musts: { heading: "What must hold", one: "Rule", add: "Add a rule" },
  goals: { heading: "What to aim for", one: "Goal", add: "Add a goal" },
};

interface Props {
  readonly group: Group;
  readonly entries: readonly Entry[];
  /** The words that an entry can use. Without one, all. */
  wordsFor(entry?: Entry): Vocabulary;
  readonly showsText: boolean;
  /** What the data showed to be wrong, by the rule's text. */
  readonly mistakes: ReadonlyMap<string, string>;
  readonly onRules: Change<readonly Entry[]>;
  /** Stands under its rules. */
  readonly children?: ComponentChildren;
}

export function RuleGroup({
  group,
  entries,
  wordsFor,
  showsText,
  mistakes,
  onRules,
  children,
}: Props): VNode {
  const { heading, one, add } = TITLES[group];
  const own = entries.filter(({ rule }) => groupOf(rule) === group);
  const [isAdding, setAdding] = useState(false);
  const added = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    const card = document.getElementById(`rule-${added.current}`);
    (card?.querySelector<HTMLElement>("select, input") ?? card)?.focus();
    if (card) added.current = undefined;
  });

  function start(rule: Entry["rule"]): void {
    const id = nextId(entries);
    added.current = id;
    setAdding(false);
    onRules((old) => withAdded(old, { id, rule }));
  }

  /** A column that is renamed keeps its place in the other rules. */
  function change({ id, rule: before }: Entry, changed: Entry): void {
    const { rule: after } = changed;
    const names = new Map(isColumn(before) && isColumn(after) ? [[before.let, after.let]] : []);
    onRules((old) => old.map((entry) => (entry.id === id ? changed : renamed(entry, names))));
  }

  function card(entry: Entry, at: number): VNode {
    const { id, rule } = entry;
    const label = `${one} ${at + 1}`;
    const words = wordsFor(entry);
    const earlier = own[at - 1];
    const swapped = (old: readonly Entry[]): Entry[] =>
      old.map((other) => (other.id === id ? earlier : other.id === earlier.id ? entry : other));
    return (
      <RuleCard
        key={id}
        label={label}
        value={entry}
        words={words}
        showsText={showsText}
        mistake={mistakes.get(textOf(rule))}
        onChange={(changed) => change(entry, changed)}
      >
        {group !== "musts" && earlier && (
          <Button
            class="link"
            label={`Move ${label.toLowerCase()} up`}
            onClick={() => onRules(swapped)}
          >
            Move up
          </Button>
        )}
        <Button
          class="link"
          label={`Remove ${label.toLowerCase()}`}
          onClick={() => {
            focusStep("your-rules");
            onRules((old) => old.filter((other) => other.id !== id), `Removed “${textOf(rule)}”.`);
          }}
        >
          Remove
        </Button>
      </RuleCard>
    );
  }

  return (
    <div class="group">
      <h3>
        {heading}
        {group === "goals" && own.length > 1 && (
          <span class="quiet"> The first matters most. A later one only settles its ties.</span>
        )}
      </h3>
      {own.map(card)}
      {children}
      <div class="actions">
        <Button pressed={isAdding} onClick={() => setAdding(!isAdding)}>
          {add}
        </Button>
        {showsText && group === "musts" && <Button onClick={() => start("")}>Type a rule</Button>}
      </div>
      {isAdding && (
        <div class="templates">
          {templatesOf(group, wordsFor()).map(([title, meaning, rule]) => (
            <Button label={title} onClick={() => start(rule)}>
              {title} <span class="quiet">{meaning}</span>
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}

/** One rule: its menus, and on request its text. */
import type { ComponentChildren, VNode } from "preact";
import { type Entry, entryOf, isColumn, isGoal, isLottery, textOf } from "../../job/entries.ts";
import { TextBox } from "../kit/boxes.tsx";
import { Name, Trouble } from "../kit/text.tsx";
import { ColumnMenus } from "./column-menus.tsx";
import { GoalMenus, LotteryMenus } from "./goal-menus.tsx";
import { LimitMenus } from "./limit-menus.tsx";
import { markIn } from "./marks.ts";
import type { Editor } from "./vocabulary.ts";

interface Props extends Editor<Entry> {
  readonly label: string;
  readonly showsText: boolean;
  readonly mistake?: string;
  /** Its buttons. */
  readonly children: ComponentChildren;
}

export function RuleCard({
  value: entry,
  words,
  label,
  showsText,
  mistake,
  children,
  onChange,
}: Props): VNode {
  const { id, rule, note } = entry;
  const editing = { words, onChange: (rule: Entry["rule"]) => onChange({ id, rule, note }) };

  function menus(): ComponentChildren {
    if (typeof rule === "string") return null;
    if (isColumn(rule)) return <ColumnMenus value={rule} {...editing} />;
    if (isLottery(rule)) return <LotteryMenus value={rule} {...editing} />;
    if (isGoal(rule)) return <GoalMenus value={rule} {...editing} />;
    const { mark, row } = markIn(rule, words) ?? {};
    if (!row) return <LimitMenus value={rule} {...editing} />;
    const rest = textOf({ none: true, where: row.rest }).slice("none".length);
    return (
      <span class="pin">
        <Name text={row.left} /> {mark === "Pin" ? "is pinned to" : "must not go with"}{" "}
        <Name text={row.right} />
        <Name text={rest} />
      </span>
    );
  }

  return (
    <fieldset
      class={mistake ? "card rule faulty" : "card rule"}
      id={`rule-${id}`}
      aria-label={label}
      tabIndex={-1}
    >
      <div class="sentence">{menus()}</div>
      <div class="buttons">{children}</div>
      {(showsText || typeof rule === "string") && (
        <div class="typed">
          <TextBox
            label={`${label} as text`}
            placeholder={`each ${words.pool ? "name" : words.left}: exactly 1`}
            value={textOf(rule) + (note ? ` # ${note}` : "")}
            onChange={(text) => onChange(entryOf(id, text.trim()))}
          />
        </div>
      )}
      {note && !showsText && (
        <p class="note">
          <Name text={note} />
        </p>
      )}
      <Trouble text={mistake} />
    </fieldset>
  );
}

/** How a table is joined, and what that matched and missed. */
import type { JoinReport } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import type { Part } from "../../job/job.ts";
import type { PartView } from "../../protocol.ts";
import { Menu, type Option } from "../kit/controls.tsx";
import { counted, Name, withSeparators } from "../kit/text.tsx";
import type { Vocabulary } from "../rules/vocabulary.ts";

const MOST_NAMES = 500;
const CHOOSE: Option = ["", "Choose…"];

interface Props {
  readonly part: Part;
  readonly view: PartView;
  readonly words: Vocabulary;
  onChange(change: Partial<Part>): void;
}

export function JoinMenus({ part, view: { columns = [], join }, words, onChange }: Props): VNode {
  const on = words.spoken({ column: part.on?.known ?? join?.on?.known ?? "" }).column;
  const known = words.find(on)?.name ?? on;
  const its = part.on?.its ?? join?.on?.its ?? columns[0]?.name ?? "";
  const targets = words.columns.filter(({ table }) => table !== join?.table);
  const state = (its: string, column: string): void =>
    onChange({ on: { its, known: words.stored({ column }).column } });
  return (
    <div class="sentence">
      <span>Its column</span>
      <Menu
        label="The column that it is joined on"
        value={its}
        options={columns.map(({ name }) => [name, name])}
        onChange={(own) => state(own, known || words.right)}
      />
      <span>names the</span>
      <Menu
        label="What that column names"
        value={known}
        options={[...(known ? [] : [CHOOSE]), ...words.options(targets.filter(words.isCountable))]}
        onChange={(own) => state(its, own)}
      />
    </div>
  );
}

export function Matches({ join }: { join: JoinReport }): VNode {
  const { rows, matched, missing, unused, total } = join;
  const all = rows === 1 ? "Its one row matches" : `All ${withSeparators(rows)} rows match`;
  return (
    <>
      <p
        class={matched === rows && missing.length === 0 ? "matched" : "matched partly"}
        role="status"
      >
        {matched === rows ? all : `${withSeparators(matched)} of its ${counted(rows, "row")} match`}
        .{total !== undefined && [" The row “", <Name text={total} />, "” is skipped."]}
      </p>
      <Names heading="Not in this table" names={missing} />
      <Names heading="Only in this table" names={unused} />
    </>
  );
}

function Names({ heading, names }: { heading: string; names: readonly string[] }): VNode | null {
  if (names.length === 0) return null;
  return (
    <details class="aside" open={names.length <= 12}>
      <summary>
        {heading}: {withSeparators(names.length)}
      </summary>
      <p class="names">
        {names.slice(0, MOST_NAMES).map((name) => (
          <span class="name">
            <Name text={name} />
          </span>
        ))}
        {names.length > MOST_NAMES && "…"}
      </p>
    </details>
  );
}

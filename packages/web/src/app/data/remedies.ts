/** A reader's warning names the flags that settle it. Here each set of them becomes a button. */
import type { ColumnRole, Role } from "@exact-matching/io";
import type { Part } from "../../job/job.ts";
import { withRole } from "../../job/roles.ts";
import { inPageWords } from "../kit/page-words.ts";

export interface Remedy {
  readonly text: string;
  readonly change: Partial<Part>;
}

const ROLES: Readonly<Record<string, Role>> = {
  left: "left",
  right: "right",
  choices: "choice",
  options: "option",
};

const FLAGS = /"[^"]*"|((?:--(?:left|right|choices|options) \d+(?:[-,]\d+)*\b ?)+)/g;

export function remediesIn(
  message: string,
  { reading }: Part,
  roles: readonly ColumnRole[],
): Remedy[] {
  const found = new Set(
    Array.from(message.matchAll(FLAGS), ([, flags]) => flags?.trim() ?? []).flat(),
  );
  return Array.from(found, (flags) => ({
    text: inPageWords(`Take ${flags}`).slice(0, -1),
    change: {
      reading: { ...reading, format: undefined },
      roles: [...flags.matchAll(/--(\w+) (\S+)/g)].reduce(
        (all, [, flag, columns]) => stating(all, ROLES[flag], columns),
        roles,
      ),
    },
  }));
}

/** These columns, such as "2,5-9", have the role, and no others. */
function stating(roles: readonly ColumnRole[], role: Role, columns: string): readonly ColumnRole[] {
  const ranges = columns.split(",").map((range) => range.split("-").map(Number));
  const others = roles.map(
    (own): ColumnRole => (own.role === role ? { ...own, role: "about" } : own),
  );
  return roles
    .filter(({ column }) => ranges.some(([from, to = from]) => from <= column && column <= to))
    .reduce((all, { column }) => withRole(all, column, { role, reach: "also" }), others);
}

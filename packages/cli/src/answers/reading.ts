/** How the files were read, as lines for people. */
import type { Side } from "@exact-matching/core";
import { counted, quote, quoteAll } from "@exact-matching/core/internal/text";
import { commandLine } from "@exact-matching/engine/internal/input";
import type { DescribedFile, InputReport } from "@exact-matching/engine/internal/reading";
import type { ColumnRole, Role } from "@exact-matching/io";
import { aligned, fitted, paragraphs } from "./layout.ts";

const MOST_NAMES = 8;
/** A longer run of columns with one role gets one line. */
const LONGEST_RUN = 3;

const ROLES: Readonly<Record<Role, string>> = {
  left: "left names",
  right: "right names",
  choice: "choices, best first",
  option: "its heading is a right name",
  color: "colours",
  about: "for rules to use",
};

export function readingLines(report: InputReport, isPool: boolean = false): string[] {
  const { files, sides, names, pairCount, first, joins, flags } = report;
  const sideLine = (side: Side): string[] => [
    isPool
      ? "Names"
      : `${side === "left" ? "Left" : "Right"}${sides[side] === side ? "" : ` (${sides[side]})`}`,
    quoteAll(names[side], MOST_NAMES),
  ];
  const between = isPool
    ? `among ${counted(names.left.length, "name")}`
    : `between ${names.left.length} left and ${counted(names.right.length, "right name")}`;
  const hidden = pairCount - first.rows.length;
  return paragraphs(
    [`${counted(pairCount, "possible pair")} ${between}.`],
    ...files.map(fileLines),
    (isPool ? (["left"] as const) : (["left", "right"] as const)).map((side) =>
      sideLine(side).join(": "),
    ),
    joins.flatMap(({ text, missing, unused }) => {
      const listed = (what: string, keys: readonly string[]): string[] =>
        keys.every((key) => text.includes(quote(key)))
          ? []
          : [`  ${what}: ${quoteAll(keys, MOST_NAMES)}`];
      return [
        text,
        ...listed("Without a row", missing),
        ...listed("Rows that match nothing", unused),
      ];
    }),
    pairCount > 0 ? fitted([first.headings, ...first.rows]) : [],
    hidden > 0 ? [`… and ${hidden} more. --output FILE.csv gives all the pairs.`] : [],
    flags.length > 0 ? ["These flags state this reading:", `  ${commandLine(flags)}`] : [],
  );
}

function fileLines({ name, use, reading }: DescribedFile): string[] {
  const { summary, roles = [], notes } = reading;
  const meaning = (role: Role): string =>
    use !== "pairs" && use !== "pair-table" && role === "left" ? "names" : ROLES[role];
  const rows = runsOf(roles).map((run) => {
    const [from, to] = [run[0], run[run.length - 1]];
    const span = (part: (end: ColumnRole) => string, between: string): string =>
      from === to ? part(from) : part(from) + between + part(to);
    return [
      span(({ column }) => `${column}`, "-"),
      meaning(from.role),
      span(({ heading }) => (heading ? quote(heading) : ""), from.heading ? " to " : ""),
    ];
  });
  return [`${name}: ${summary}`, ...aligned(rows), ...notes.map((note) => `  ${note}`)];
}

function runsOf(roles: readonly ColumnRole[]): ColumnRole[][] {
  const runs: ColumnRole[][] = [];
  for (const next of roles) {
    const last = runs.at(-1)?.at(-1);
    const isSame = last?.role === next.role && last.column + 1 === next.column;
    if (isSame && next.role !== "about") runs[runs.length - 1].push(next);
    else runs.push([next]);
  }
  return runs.flatMap((run) => (run.length > LONGEST_RUN ? [run] : run.map((one) => [one])));
}

/** The libraries' messages name the command's flags. Here each flag is a control with a label. */
import type { Layout } from "@exact-matching/io";

export const LABELS = {
  kind: "The job",
  leftWord: "Match each",
  rightWord: "with a",
  leftWhere: "Who is treated",
  latest: "Keep the latest answer",
  unlisted: "Allow what a person did not choose",
  alike: "Names that look alike",
  sheet: "Sheet",
  format: "Layout",
  header: "First row",
  delimiter: "Separator",
  decimal: "Decimal mark",
  split: "Separator within a cell",
  encoding: "Encoding",
  padRows: "Short rows end in empty cells",
  pool: "The same people are in both columns",
  empty: "Count empty cells as",
  table: "Add a file",
} as const;

export const LAYOUTS: Readonly<Record<Layout, string>> = {
  "edge-list": "A row for each possible pair",
  grid: "A grid with names along the top and side",
  matrix: "A block of numbers without names",
  ranking: "A row of choices for each person",
  preflib: "PrefLib",
  "matrix-market": "Matrix Market",
  json: "JSON",
  graphml: "GraphML",
};

/** What a column is set to, where the command has a flag that takes columns. */
const ROLES: Readonly<Record<string, string>> = {
  left: "the name",
  right: "the partner",
  choices: "“Choice”",
  options: "“Option to rate”",
};

/** The flags whose control has no label of their own, or takes no value. */
const OTHERS: Readonly<Record<string, string>> = {
  with: `“${LABELS.kind}” to “Mentees to mentors”`,
  everyone: `“${LABELS.kind}” to “Pair people up”`,
  "left-where": `“${LABELS.kind}” to “Treated to controls”`,
  "pair-table": "“is a table of pairs”",
  table: "“is a table”",
  on: "the menus under the table",
  latest: `“${LABELS.latest}”`,
};

const VALUES: Readonly<Record<string, string>> = {
  ...LAYOUTS,
  same: "are one name",
  different: "are different",
};

const ARGUMENT = [
  `(?:${Object.keys(VALUES).join("|")}|point|comma|none)(?![\\w-])`,
  "\\d+(?:[-,]\\d+)*(?![\\w=])",
  '(?<=--on )(?:"[^"]*"|\\S*=[\\w.-]*\\w)',
].join("|");
const FLAG = new RegExp(
  `"[^"]*"|--header or --no-header|--(?:no-)?([a-z][a-z-]*)(?: (${ARGUMENT}))?( (?=--))?`,
  "g",
);
const TICKED = [LABELS.pool, LABELS.padRows, LABELS.latest, LABELS.unlisted].join("|");

/** What stands in quotes is the user's own text, and stays as it is. */
export function inPageWords(message: string): string {
  return (
    message
      // The menus offer every join.
      .replace(/--on \S+(?: or --on \S*\w)+/, "--on")
      .replace(FLAG, (found, flag = "header", value = undefined, more = undefined) => {
        const words = found[0] === '"' ? undefined : control(flag, value);
        return words === undefined ? found : words + (more ? " and " : "");
      })
      .replace(
        /\b([Gg])ive (?=“|columns? |the (role|menus|join) )/g,
        (_, letter) => `${letter === "G" ? "S" : "s"}et `,
      )
      .replace(new RegExp(`\\bset (?=“(${TICKED}))`, "g"), "tick ")
      // A message may open with a file's name, whose letter case matters.
      .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())
      .replace(/[^.?]$/, "$&.")
  );
}

function control(flag: string, value: string | undefined): string | undefined {
  if (Object.hasOwn(ROLES, flag)) {
    if (value === undefined) return `the role of ${ROLES[flag]}`;
    return `${/\D/.test(value) ? "columns" : "column"} ${value} as ${ROLES[flag]}`;
  }
  if (flag === "on" && value !== undefined) return `the join ${value}`;
  if (Object.hasOwn(OTHERS, flag)) return OTHERS[flag];
  const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (!Object.hasOwn(LABELS, key)) return undefined;
  const label = `“${LABELS[key as keyof typeof LABELS]}”`;
  return value ? `${label} to “${VALUES[value] ?? value}”` : label;
}

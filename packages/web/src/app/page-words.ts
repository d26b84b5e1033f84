/** The libraries' messages name the command's flags. Here each flag is a control with a label. */
import type { Layout } from "@exact-matching/io";

export const LABELS = {
  left: "Who",
  right: "Goes with",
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
  table: "Add a table",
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

const FLAG = new RegExp(
  `"[^"]*"|--header or --no-header|--(?:no-)?([a-z][a-z-]*)(?: (${Object.keys(LAYOUTS).join("|")}|point|comma|none)(?![\\w-]))?`,
  "g",
);

/** What stands in quotes is the user's own text, and stays as it is. */
export function inPageWords(message: string): string {
  return (
    message
      .replace(FLAG, control)
      .replace(/\b([Gg])ive “/g, (_, letter) => `${letter === "G" ? "S" : "s"}et “`)
      .replace(new RegExp(`\\bset (?=“(${LABELS.pool}|${LABELS.padRows}))`, "g"), "tick ")
      // A message may open with a file's name, whose letter case matters.
      .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())
      .replace(/[^.?]$/, "$&.")
  );
}

function control(found: string, flag: string = "header", value?: string): string {
  const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  if (found[0] === '"' || !Object.hasOwn(LABELS, key)) return found;
  const label = `“${LABELS[key as keyof typeof LABELS]}”`;
  return value ? `${label} to “${LAYOUTS[value as Layout] ?? value}”` : label;
}

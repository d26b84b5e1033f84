/** The libraries' messages name the command's flags. Here each flag is a control with a label. */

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

const FLAG = /"[^"]*"|--header or --no-header|--(?:no-)?([a-z][a-z-]*)/g;

/** What stands in quotes is the user's own text, and stays as it is. */
export function inPageWords(message: string): string {
  return (
    message
      .replace(FLAG, (found, flag: string = "header") => {
        const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
        const isKnown = found[0] !== '"' && Object.hasOwn(LABELS, key);
        return isKnown ? `“${LABELS[key as keyof typeof LABELS]}”` : found;
      })
      .replace(/\b([Gg])ive “/g, (_, letter) => `${letter === "G" ? "S" : "s"}et “`)
      // A message may open with a file's name, whose letter case matters.
      .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase())
      .replace(/[^.?]$/, "$&.")
  );
}

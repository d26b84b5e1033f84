import { withFirstFiles } from "./parts.ts";

let stamps = 0;

/** A file as it arrives. `sheets` gives a workbook's cells by the names of its sheets. */
export function arrivalOf(name, text, sheets = undefined) {
  const cells = (lines) =>
    `${lines}`
      .trim()
      .split("\n")
      .map((line) => line.split(","));
  return {
    file: { name, stamp: `stamp ${++stamps}` },
    size: text.length,
    sheets: sheets
      ? Object.entries(sheets).map(([name, lines]) => ({ name, rows: cells(lines) }))
      : [{ rows: cells(text) }],
  };
}

/** What the worker gets once these files, by their names, have been dropped together. */
export function inputOf(files, settings = {}) {
  const arrivals = Object.entries(files).map(([name, text]) => arrivalOf(name, text));
  return {
    data: withFirstFiles({ kind: "pairs", parts: [], ...settings }, arrivals),
    contents: Object.fromEntries(
      arrivals.map(({ file }) => [file.stamp, new Blob([files[file.name]])]),
    ),
  };
}

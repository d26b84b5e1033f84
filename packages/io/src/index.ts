export { type Case, readCase, writeCase } from "./case-file.ts";
export { warnOfChosen } from "./doubts/chosen-refusals.ts";
export {
  checkReadOptions,
  type FileOptions,
  type Format,
  fileOptionKinds,
  flagsOf,
  formats,
  type Layout,
  type ReadOptions,
} from "./options.ts";
export { openGraph, readGraph } from "./read-graph.ts";
export { readPairs } from "./read-pairs.ts";
export { readResult } from "./read-result.ts";
export { readSheet, type SheetCells } from "./read-sheet.ts";
export { readList, readPairTable, readTable } from "./read-table.ts";
export { readText } from "./read-text.ts";
export type { ColumnRole, Reading, Role } from "./reading.ts";
export type { StoredFile } from "./text/stored-file.ts";
export { writeGraphCsv, writeMatchingCsv, writeTableCsv } from "./write/write-csv.ts";
export { writeJson } from "./write/write-json.ts";
export { writeWorkbook } from "./write/write-workbook.ts";

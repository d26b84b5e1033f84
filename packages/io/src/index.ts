export { type Case, readCase, writeCase } from "./case-file.ts";
export { type Format, formats, type ReadOptions } from "./options.ts";
export { openGraph, readGraph } from "./read-graph.ts";
export { readPairs, readTable } from "./read-pairs.ts";
export { readResult } from "./read-result.ts";
export type { Reading } from "./reading.ts";
export { writeGraphCsv, writeMatchingCsv, writeTableCsv } from "./write/write-csv.ts";
export { writeJson } from "./write/write-json.ts";
export { writeWorkbook } from "./write/write-workbook.ts";

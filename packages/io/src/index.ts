export { type Case, readCase, writeCase } from "./case-file.ts";
export type { Format, ReadOptions } from "./options.ts";
export { readGraph } from "./read-graph.ts";
export { readResult } from "./read-result.ts";
export type { Reading } from "./reading.ts";
export { writeGraphCsv, writeMatchingCsv } from "./write/write-csv.ts";
export { writeJson } from "./write/write-json.ts";

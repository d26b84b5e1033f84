// What every question is made of. It loads no solver, and no rules.

export { flagsOf, readSheet } from "@exact-matching/io";
export type {
  GraphInputOptions,
  Input,
  InputOptions,
  PairTableInput,
  TableInput,
} from "../input/options.ts";
export { type Remarks, remarkLines, warningLines } from "../input/remarks.ts";
export { blaming, nameOf, readSource, type Source, whole } from "../input/source.ts";
export {
  commandLine,
  flagsOfReading,
  type StatedFile,
  type StatedReading,
} from "../input/stated-reading.ts";
export { titleOf } from "../question/loaded.ts";

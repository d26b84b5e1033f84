// What every question is made of. It loads no solver, and no rules.

export { flagsOf, readSheet } from "@exact-matching/io";
export { titleOf } from "../input/loaded.ts";
export type {
  GraphInputOptions,
  Input,
  InputOptions,
  PairTableInput,
  TableInput,
} from "../input/options.ts";
export { type Remarks, remarkLines, warningLines } from "../input/remarks.ts";
export { blaming, nameOf, readSource, type Source, whole } from "../input/source.ts";
export { flagsOfReading, type StatedFile, type StatedReading } from "../input/stated-reading.ts";

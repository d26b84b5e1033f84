import type { Source } from "./language/reader.ts";
import type { Sheet } from "./table/sheet.ts";

/** One rule being applied to the table. */
export interface Scope {
  readonly sheet: Sheet;
  readonly source: Source;
}

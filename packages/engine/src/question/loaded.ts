import type { Input } from "../input/options.ts";
import type { Remarks } from "../input/remarks.ts";
import { baseName, isSource, nameOf } from "../input/source.ts";
import type { StatedReading } from "../input/stated-reading.ts";

/** What is known of any question's input once it has been read. */
export interface Loaded {
  /** What a report calls it. Only a file has one. */
  readonly title?: string;
  readonly reading: StatedReading;
  readonly remarks: Remarks;
}

export function titleOf(input: Input): string | undefined {
  return isSource(input) && input.name !== undefined ? baseName(nameOf(input)) : undefined;
}

import { decode } from "./text/encoding.ts";
import { wholeText } from "./text/lines.ts";

/** A text file in whichever encoding it was saved, with every line ending in "\n". */
export function readText(input: Uint8Array | string, encoding?: string): string {
  return wholeText(decode("readText", input, encoding).pieces);
}

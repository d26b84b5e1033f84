import { LimitError } from "@exact-matching/core";
import { decode } from "./text/encoding.ts";
import { inWholeLines, LONGEST_LINE } from "./text/lines.ts";

/** A text file in whichever encoding it was saved, with every line ending in "\n". */
export function readText(input: Uint8Array | string, encoding?: string): string {
  let text = "";
  for (const lines of inWholeLines(decode("readText", input, encoding).pieces)) {
    text += lines;
    if (text.length > LONGEST_LINE)
      throw new LimitError(`the text exceeds the limit of ${LONGEST_LINE} characters`);
  }
  return text;
}

import { decode } from "./text/encoding.ts";
import { JsonDocument } from "./text/json-document.ts";

/** The JSON in a result file, in whichever encoding it was saved. Judging it is left to `verify`. */
export function readResult(input: Uint8Array | string): unknown {
  return new JsonDocument(decode("readResult", input).pieces).root;
}

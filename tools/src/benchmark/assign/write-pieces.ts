import { writeFile } from "node:fs/promises";

/** Writes a text that comes in millions of pieces, and may be longer than a string can be. */
export function writePieces(path: string, pieces: Iterable<string>): Promise<void> {
  function* chunks(): Iterable<string> {
    let chunk = "";
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < 2 ** 20) continue;
      yield chunk;
      chunk = "";
    }
    yield chunk;
  }
  return writeFile(path, chunks());
}

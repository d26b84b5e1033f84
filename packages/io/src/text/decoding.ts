/** Decodes bytes a piece at a time. */
import { countLineEnds, inWholeLines } from "./lines.ts";
import type { StoredFile } from "./stored-file.ts";

/** Small enough that whatever is parsed from one piece dies young. */
export const PIECE = 1 << 14;

export function firstLineWith(pattern: RegExp, pieces: Iterable<string>): number | undefined {
  let line = 1;
  for (const block of inWholeLines(pieces)) {
    const at = block.search(pattern);
    if (at >= 0) return line + countLineEnds(block.slice(0, at));
    line += countLineEnds(block);
  }
  return undefined;
}

export function* stream(bytes: Uint8Array, encoding: string, fatal: boolean): Generator<string> {
  if (encoding.startsWith("utf-32")) {
    yield* streamUtf32(bytes, encoding === "utf-32le", fatal);
    return;
  }
  // Without `stream`, some releases of Node decode Windows-1252 as Latin-1 and lose € and ’.
  const decoder = new TextDecoder(encoding, { fatal });
  for (let at = 0; at < bytes.length; at += PIECE) {
    yield decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
  }
  yield decoder.decode();
}

/** The same pieces as `stream` makes of UTF-8. */
export function* streamStored(file: StoredFile): Generator<string> {
  const decoder = new TextDecoder();
  const buffer = new Uint8Array(PIECE);
  for (let at = 0; at < file.size; at += PIECE) {
    const bytes = buffer.subarray(0, file.size - at);
    file.read(bytes, at);
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder.decode();
}

/** PowerShell can write UTF-32, which `TextDecoder` does not know. */
function* streamUtf32(bytes: Uint8Array, littleEndian: boolean, fatal: boolean): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let start = 0; start < bytes.length; start += PIECE) {
    const points: number[] = [];
    for (let at = start; at < Math.min(start + PIECE, bytes.length); at += 4) {
      const point = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : Infinity;
      if (point > 0x10ffff && fatal) throw new TypeError("invalid UTF-32");
      points.push(point > 0x10ffff ? 0xfffd : point);
    }
    yield String.fromCodePoint(...points);
  }
}

const CHUNK = 1 << 14;

/** Small pieces of text gathered into ones that are worth a write. */
export function* inChunks(...lists: readonly Iterable<string>[]): Generator<string> {
  let chunk = "";
  for (const parts of lists) {
    for (const part of parts) {
      chunk += part;
      if (chunk.length < CHUNK) continue;
      yield chunk;
      chunk = "";
    }
  }
  if (chunk !== "") yield chunk;
}

/** Makes strings of a dictionary's entries. One call that decodes many is far quicker than one each. */

/** Marks the second word of a long cell's entry, beside its length. No byte of UTF-8 is 0xff. */
export const LONG = 0xff000000 | 0;

const DECODED_AT_ONCE = 1 << 16;

export function isLong(high: number): boolean {
  return (high & LONG) === LONG;
}

/** An entry is two words: up to eight bytes padded with zeros, or a start in `bytes` and a length. */
export function decodeEntries(entries: Int32Array, bytes: Uint8Array): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const texts = new Array<string>(entries.length / 2);
  const joined = new Uint8Array(2 * DECODED_AT_ONCE);
  for (let code = 0; code < texts.length; ) {
    const first = code;
    let end = 0;
    for (; code < texts.length && end < DECODED_AT_ONCE; code++) {
      const low = entries[2 * code];
      const high = entries[2 * code + 1];
      if (!isLong(high)) {
        for (let word = low; word !== 0; word >>>= 8) joined[end++] = word;
        for (let word = high; word !== 0; word >>>= 8) joined[end++] = word;
      } else if ((high & ~LONG) < DECODED_AT_ONCE) {
        for (let at = low; at < low + (high & ~LONG); at++) joined[end++] = bytes[at];
      } else texts[code] = decoder.decode(bytes.subarray(low, low + (high & ~LONG)));
      // No cell holds a zero byte.
      joined[end++] = 0;
    }
    const decoded = decoder.decode(joined.subarray(0, end)).split("\0");
    for (let at = first; at < code; at++) texts[at] ??= decoded[at - first];
  }
  return texts;
}

/** Makes strings of a dictionary's entries. One call that decodes many is far quicker than one each. */

/** Marks the second word of a long cell's entry, beside its length. No byte of UTF-8 is 0xff. */
export const LONG = 0xff000000 | 0;

const DECODED_AT_ONCE = 1 << 16;

export function isLong(high: number): boolean {
  return (high & LONG) === LONG;
}

/** How many words a long cell fills. */
export function wordCount(high: number): number {
  return ((high & ~LONG) + 3) >> 2;
}

/** An entry is two words: up to eight bytes padded with zeros, or a start in `longs` and a length. */
export function decodeEntries(entries: Int32Array, longs: Int32Array): string[] {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const texts = new Array<string>(entries.length / 2);
  let joined = new Uint8Array(2 * DECODED_AT_ONCE);
  for (let code = 0; code < texts.length; ) {
    const first = code;
    let end = 0;
    for (; code < texts.length && end < DECODED_AT_ONCE; code++) {
      const isApart = isLong(entries[2 * code + 1]);
      const words = isApart ? longs : entries;
      const from = isApart ? entries[2 * code] : 2 * code;
      const count = isApart ? wordCount(entries[2 * code + 1]) : 2;
      if (end + 4 * count >= joined.length) {
        const larger = new Uint8Array(DECODED_AT_ONCE + 4 * count);
        larger.set(joined.subarray(0, end));
        joined = larger;
      }
      // No cell holds a zero byte.
      for (let at = from; at < from + count; at++) {
        for (let word = words[at]; word !== 0; word >>>= 8) joined[end++] = word;
      }
      joined[end++] = 0;
    }
    const decoded = decoder.decode(joined.subarray(0, end)).split("\0");
    for (let at = first; at < code; at++) texts[at] = decoded[at - first];
  }
  return texts;
}

/**
 * Brings words of a large table into the cache before a batch of look-ups. No load here depends on
 * another, and few steps lie between two, so the processor waits for many at once.
 */

const AT_ONCE = 8;

/** Room for a batch of places, and for what `preload` reads and writes beyond them. */
export function placesFor(batchSize: number): Int32Array {
  return new Int32Array(batchSize + AT_ONCE);
}

/** Loads `words[place >>> shift]` for the first `count` places. */
export function preload(words: Int32Array, places: Int32Array, shift: number, count: number): void {
  let sum = 0;
  for (let at = 0; at < count; at += AT_ONCE) {
    sum ^= words[places[at] >>> shift] ^ words[places[at + 1] >>> shift];
    sum ^= words[places[at + 2] >>> shift] ^ words[places[at + 3] >>> shift];
    sum ^= words[places[at + 4] >>> shift] ^ words[places[at + 5] >>> shift];
    sum ^= words[places[at + 6] >>> shift] ^ words[places[at + 7] >>> shift];
  }
  // Nothing reads this word, but the compiler would drop loads whose values go nowhere.
  places[places.length - 1] = sum;
}

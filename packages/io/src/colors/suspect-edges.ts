const BANDS = 256;
const MARK_SHIFT = 17;

/** In order, every edge that has the same ends as another, and a few more. */
export function findSuspects(left: Int32Array, right: Int32Array): Int32Array {
  const hashes = hashEnds(left, right);
  const bands = dealIntoBands(hashes);
  const longest = Math.max(...bands.map((band) => band.length));
  const slots = new Int32Array(2 ** (33 - Math.clz32(longest)));
  // A bit for each value of a hash's top 15 and bottom 5 bits.
  const marks = new Int32Array(2 ** (32 - MARK_SHIFT));
  for (const band of bands) markRepeats(band, slots, marks);
  return marked(hashes, marks);
}

/** Writes the positions over the hashes. */
function marked(hashes: Int32Array, marks: Int32Array): Int32Array {
  let count = 0;
  for (let edge = 0; edge < hashes.length; edge++) {
    const hash = hashes[edge];
    if ((marks[hash >>> MARK_SHIFT] >>> hash) & 1) hashes[count++] = edge;
  }
  return hashes.subarray(0, count);
}

function hashEnds(left: Int32Array, right: Int32Array): Int32Array {
  const hashes = new Int32Array(left.length);
  for (let edge = 0; edge < left.length; edge++) {
    const mixed = Math.imul(left[edge], 0x9e3779b1) ^ Math.imul(right[edge], 0x85ebca6b);
    const hash = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    // 0 stands for a free slot.
    hashes[edge] = hash ^ (hash >>> 16) || 1;
  }
  return hashes;
}

function dealIntoBands(hashes: Int32Array): Int32Array[] {
  const next = new Int32Array(BANDS + 1);
  for (let at = 0; at < hashes.length; at++) next[(hashes[at] >>> 24) + 1]++;
  for (let band = 0; band < BANDS; band++) next[band + 1] += next[band];
  const dealt = new Int32Array(hashes.length);
  const bands = Array.from({ length: BANDS }, (_, band) =>
    dealt.subarray(next[band], next[band + 1]),
  );
  for (let at = 0; at < hashes.length; at++) dealt[next[hashes[at] >>> 24]++] = hashes[at];
  return bands;
}

function markRepeats(band: Int32Array, slots: Int32Array, marks: Int32Array): void {
  const mask = slots.length - 1;
  slots.fill(0);
  for (let at = 0; at < band.length; at++) {
    const hash = band[at];
    let slot = hash & mask;
    while (slots[slot] !== 0 && slots[slot] !== hash) slot = (slot + 1) & mask;
    if (slots[slot] === hash) marks[hash >>> MARK_SHIFT] |= 1 << hash;
    slots[slot] = hash;
  }
}

/** The hash behind `lottery`, which docs/rules.md specifies. Saved results rely on it, so it is frozen. */

const [OFFSET_BASIS, PRIME] = [0x811c9dc5, 0x01000193];

/** FNV-1a, of 32 bits, over bytes or code units. With a `state`, it goes on from the hash of an earlier text. */
export function hashOf(units: string | Uint8Array, state: number = OFFSET_BASIS): number {
  let hash = state;
  for (let at = 0; at < units.length; at++) {
    hash = Math.imul(hash ^ (typeof units === "string" ? units.charCodeAt(at) : units[at]), PRIME);
  }
  return hash >>> 0;
}

/** The finaliser of MurmurHash3, after which each bit depends on all. */
export function mixed(hash: number): number {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

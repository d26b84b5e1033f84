/** About a millisecond of simple steps. */
const STRIDE = 2 ** 17;

/**
 * Tells a loop when to yield: `if (isDue(steps)) yield`. A yield passes through every enclosing
 * step of the proof, so one for each turn of a cheap loop would cost more than the loop.
 */
export function pace(): (steps: number) => boolean {
  let done = 0;
  return (steps) => {
    done += steps;
    if (done < STRIDE) return false;
    done = 0;
    return true;
  };
}

/** What `Compiled` needs of every module. The heap only grows, until it is cut back. */

export function allocate(bytes: usize): usize {
  return heap.alloc(bytes);
}

/** The header of a block, which comes before its address. */
const HEADER = 4;

/** Frees the block at `address` and all later ones, or everything if that is 0. */
export function cutBack(address: usize): void {
  heap.reset();
  const first = heap.alloc(0);
  if (address > first) heap.realloc(first, address - first - HEADER);
  else heap.reset();
}

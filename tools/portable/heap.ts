/**
 * The runtime of every module: a heap that only grows, until `Compiled` cuts it back. Sizes are
 * added in 64 bits, so a heap that would pass 4 GB is out of room and never wraps.
 */

@external("env", "outOfRoom")
declare function outOfRoom(): void;

/** AssemblyScript finds a block's class and its size in the two words before it. */
const HEADER: usize = 8;
/** The largest array that AssemblyScript's library can index. */
const LARGEST: f64 = 0x3fff_ffe0;
const PAGE: u64 = 0x1_0000;
/** One page short of 4 GB, so that the end of a block is an address too. */
const PAGES: u64 = 0xffff;

let top: usize = __heap_base;

function extendTo(end: u64): void {
  const pages = u64(memory.size());
  if (end > pages * PAGE) {
    const needed = (end + PAGE - 1) / PAGE;
    if (needed > PAGES) outOfRoom();
    const doubled = min(max(needed, 2 * pages), PAGES);
    if (memory.grow(i32(doubled - pages)) < 0 && memory.grow(i32(needed - pages)) < 0) outOfRoom();
  }
  top = usize(end);
}

/** The size is a double, since JavaScript would pass an integer modulo 2^32. */
export function allocate(bytes: f64): usize {
  if (bytes > LARGEST) outOfRoom();
  return __new(usize(bytes), 0);
}

/** Frees the block at `address` and all later ones, or everything if that is 0. */
export function cutBack(address: usize): void {
  top = address ? address - HEADER : __heap_base;
}

@global
function __new(bytes: usize, id: u32): usize {
  const address = (u64(top) + HEADER + 15) & ~15;
  extendTo(address + bytes);
  store<u32>(usize(address) - HEADER, id);
  store<usize>(usize(address) - HEADER, bytes, 4);
  return usize(address);
}

/** A block of another size with the same contents. The last block stays where it is. */
@global
function __renew(address: usize, bytes: usize): usize {
  const before = load<usize>(address - HEADER, 4);
  if (address + before === top) cutBack(address);
  const moved = __new(bytes, load<u32>(address - HEADER));
  if (moved !== address) memory.copy(moved, address, min(before, bytes));
  return moved;
}

/** `sort` takes scratch space with these two. */
@global
function __alloc(bytes: usize): usize {
  return __new(bytes, 0);
}

@global
function __free(_address: usize): void {}

/** There is no collector to tell of a reference, or to visit one. */
@global
function __link(_parent: usize, _child: usize, _isOneOfMany: bool): void {}

@global
function __visit(_address: usize, _cookie: u32): void {}

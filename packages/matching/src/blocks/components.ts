/**
 * The blocks of a graph with a perfect matching: the strongly connected components of G_M, by
 * Tarjan's algorithm without recursion. They do not depend on M, and an edge lies in some perfect
 * matching exactly if it stays inside a block (Claim 7).
 */
import {
  type ArcMatching,
  asArcs,
  buildNetwork,
  type Network,
  ownersOf,
} from "../network/network.ts";

/** Each vertex's block. The numbers never fall from an edge's left end to its right end. */
export interface Blocks {
  readonly count: number;
  readonly left: Readonly<Int32Array>;
  readonly right: Readonly<Int32Array>;
}

/** One block as a network of its own, whose vertices keep their order. */
export interface Part {
  readonly network: Network;
  readonly matching: ArcMatching;
}

export function findBlocks(network: Network, matching: ArcMatching): Blocks {
  const { leftCount: size, start, head } = network;
  const owner = ownersOf(network, matching);
  // Pearce's single array: 0 before a visit, then the low link, then `closed` less the block.
  const closed = 2 * size + 1;
  const low = new Int32Array(size);
  const path = new Int32Array(size);
  const nextArc = new Int32Array(size);
  const entered = new Int32Array(size);
  const open = new Int32Array(size);
  let openCount = 0;
  let count = 0;

  for (let root = 0; root < size; root++) {
    let depth = -1;
    let next = low[root] === 0 ? root : -1;
    while (next >= 0 || depth >= 0) {
      if (next >= 0) {
        path[++depth] = open[openCount++] = next;
        low[next] = entered[depth] = openCount;
        nextArc[depth] = start[next];
      }
      const vertex = path[depth];
      let link = low[vertex];
      let arc = nextArc[depth];
      next = -1;
      for (const end = start[vertex + 1]; arc < end && next < 0; arc++) {
        const neighbour = owner[head[arc]];
        if (low[neighbour] === 0) next = neighbour;
        else link = Math.min(link, low[neighbour]);
      }
      low[vertex] = link;
      nextArc[depth] = arc;
      if (next >= 0) continue;
      if (link === entered[depth--]) {
        while (openCount >= link) low[open[--openCount]] = closed - count;
        count++;
      } else {
        low[path[depth]] = Math.min(low[path[depth]], link);
      }
    }
  }
  // Tarjan closes the sinks first; the numbers must rise along the arcs.
  const left = low.map((mark) => mark - closed + count - 1);
  return { count, left, right: owner.map((vertex) => left[vertex]) };
}

/** The blocks of two pairs or more, in order. */
export function* splitBlocks(
  network: Network,
  matching: ArcMatching,
  blocks: Blocks,
): Generator<Part, void, void> {
  const { leftCount: size, tail, head } = network;
  const first = new Int32Array(blocks.count + 1);
  for (const block of blocks.left) first[block + 1]++;
  for (let block = 0; block < blocks.count; block++) first[block + 1] += first[block];
  const [leftRank, rightRank] = [blocks.left, blocks.right].map((blockOf) => {
    const filled = new Int32Array(blocks.count);
    return blockOf.map((block) => filled[block]++);
  });

  // One network with the rows grouped by block; each part is a view of a stretch of it.
  const row = leftRank.map((rank, vertex) => first[blocks.left[vertex]] + rank);
  const all = buildNetwork(
    size,
    size,
    tail.map((vertex, arc) => (blocks.left[vertex] === blocks.right[head[arc]] ? row[vertex] : -1)),
    head.map((vertex) => rightRank[vertex]),
    network.weight,
  );
  const matched = new Int32Array(size);
  for (let vertex = 0; vertex < size; vertex++) {
    matched[row[vertex]] = all.origin.indexOf(matching[vertex], all.start[row[vertex]]);
  }
  for (let block = 0; block < blocks.count; block++) {
    const [from, to] = [first[block], first[block + 1]];
    if (to - from < 2) continue;
    const [fromArc, toArc] = [all.start[from], all.start[to]];
    yield {
      network: {
        leftCount: to - from,
        rightCount: to - from,
        start: all.start.slice(from, to + 1).map((arc) => arc - fromArc),
        tail: all.tail.subarray(fromArc, toArc).map((vertex) => vertex - from),
        head: all.head.subarray(fromArc, toArc),
        weight: all.weight.subarray(fromArc, toArc),
        origin: all.origin.subarray(fromArc, toArc),
      },
      matching: asArcs(matched.subarray(from, to).map((arc) => arc - fromArc)),
    };
  }
}

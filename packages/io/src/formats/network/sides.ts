/**
 * Splits the nodes of a general graph into two sides. Two-colouring fixes a component only up to a
 * swap, and on a disconnected graph the swaps change the answer, so they are never guessed.
 */
import { InputError } from "@exact-matching/core";
import { quote, quoteAll } from "@exact-matching/core/internal/text";

export const LEFT = 0;
export const RIGHT = 1;
export const UNMARKED = -1;

export interface NodesAndLinks {
  readonly names: readonly string[];
  readonly sources: readonly number[];
  readonly targets: readonly number[];
  isSkipped(link: number): boolean;
  lineOfLink(link: number): number;
  lineOfNode(node: number): number;
}

interface Hints {
  /** The sides that a node attribute gives. */
  readonly marks?: { readonly attribute: string; readonly sides: readonly number[] };
  /** Whether links run from left to right by the user's word, have a direction, or have none. */
  readonly direction: "chosen" | "directed" | "none";
}

/** A breadth-first forest. Nodes whose depths have equal parity in one tree share a side. */
interface Forest {
  readonly root: Int32Array;
  readonly parent: Int32Array;
  readonly depth: Int32Array;
}

const ADVICE =
  'give the nodes an attribute "bipartite" of 0 or 1, or name such an attribute with --side; to pair any two nodes that an edge joins, give --pool';

/** The side of each node, and a clause that says how it was found, unless by the links' direction. */
export function assignSides(
  network: NodesAndLinks,
  { marks, direction }: Hints,
): { sides: number[]; clause?: string } {
  const { names } = network;
  const forest = growForest(network);
  const directed =
    direction === "none" ? undefined : sidesByDirection(network, direction === "chosen");
  const given = marks?.sides ?? directed ?? [];

  // The first node with a side settles its whole tree.
  const anchors = new Int32Array(names.length).fill(-1);
  const isApart = (node: number, other: number): number =>
    (forest.depth[node] ^ forest.depth[other]) & 1;
  for (const [node, side] of given.entries()) {
    if (side === UNMARKED) continue;
    const anchor = anchors[forest.root[node]];
    if (anchor < 0) anchors[forest.root[node]] = node;
    else if ((given[anchor] ^ isApart(node, anchor)) !== side)
      throw misplaced(network, given, node, anchor);
  }
  if (anchors.every((anchor) => anchor < 0)) {
    const apart = forest.root.findIndex((root) => root !== 0);
    if (apart >= 0) throw disconnected(network, apart);
    const sides = names.map((_, node) => isApart(node, 0));
    return {
      sides,
      clause: names.length > 0 ? `sides inferred, with ${quote(names[0])} on the left` : "no nodes",
    };
  }
  const sides = names.map((_, node) => {
    const anchor = anchors[forest.root[node]];
    if (anchor >= 0) return given[anchor] ^ isApart(node, anchor);
    throw new InputError(
      `cannot tell on which side ${quote(names[node])} is, since no path joins it to a node with a known side; ${ADVICE}`,
      network.lineOfNode(node),
    );
  });
  if (!marks) return { sides };
  const left = sides.indexOf(LEFT);
  const example = left < 0 ? "" : `, with ${quote(names[left])} on the left`;
  return { sides, clause: `sides by ${quote(marks.attribute)}${example}` };
}

/** Throws with an odd cycle unless the graph is bipartite. */
function growForest(network: NodesAndLinks): Forest {
  const { names, sources, targets } = network;
  // Link i has the ends 2i and 2i + 1, and each node has a chain of its ends.
  const nodeAt = (end: number): number => (end & 1 ? targets : sources)[end >> 1];
  const firstEnd = new Int32Array(names.length).fill(-1);
  const nextEnd = new Int32Array(2 * sources.length);
  for (let end = nextEnd.length - 1; end >= 0; end--) {
    if (network.isSkipped(end >> 1)) continue;
    nextEnd[end] = firstEnd[nodeAt(end)];
    firstEnd[nodeAt(end)] = end;
  }
  const root = new Int32Array(names.length).fill(-1);
  const forest = { root, parent: root.slice(), depth: new Int32Array(names.length) };
  const { parent, depth } = forest;
  for (let start = 0; start < names.length; start++) {
    if (root[start] >= 0) continue;
    root[start] = start;
    const queue = [start];
    for (const node of queue) {
      for (let end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
        const other = nodeAt(end ^ 1);
        if (root[other] < 0) {
          root[other] = start;
          parent[other] = node;
          depth[other] = depth[node] + 1;
          queue.push(other);
        } else if (depth[other] === depth[node]) throw oddCycle(network, forest, end >> 1);
      }
    }
  }
  return forest;
}

/** Sources left and targets right, if no node is both. */
function sidesByDirection(network: NodesAndLinks, isChosen: boolean): number[] | undefined {
  const { names, sources, targets } = network;
  const sides = names.map(() => UNMARKED);
  for (const source of sources) sides[source] = LEFT;
  const link = targets.findIndex((target) => sides[target] === LEFT);
  if (link >= 0) {
    if (!isChosen) return undefined;
    throw new InputError(
      `${quote(names[targets[link]])} is the left end of one edge and the right end of another; drop --left and --right, and ${ADVICE}`,
      network.lineOfLink(link),
    );
  }
  for (const target of targets) sides[target] = RIGHT;
  return sides;
}

/** The ends of `link` are equally deep, so their paths to the common ancestor close an odd cycle. */
function oddCycle(network: NodesAndLinks, { parent }: Forest, link: number): InputError {
  const up: number[] = [];
  const down: number[] = [];
  let [one, other] = [network.sources[link], network.targets[link]];
  for (; one !== other; one = parent[one], other = parent[other]) {
    down.push(one);
    up.push(other);
  }
  const cycle = [one, ...down.reverse(), ...up].map((node) => network.names[node]);
  const cause =
    cycle.length === 1
      ? `an edge joins ${quote(cycle[0])} to itself, which is an odd cycle`
      : `it has an odd cycle of ${cycle.length} edges through ${quoteAll(cycle, 25)}`;
  return new InputError(
    `the graph is not bipartite: ${cause}. To pair its nodes among themselves, give --pool`,
    network.lineOfLink(link),
  );
}

function misplaced(
  network: NodesAndLinks,
  given: readonly number[],
  node: number,
  anchor: number,
): InputError {
  const { names, sources, targets } = network;
  const link = sources.findIndex(
    (source, at) =>
      !network.isSkipped(at) && given[source] !== UNMARKED && given[source] === given[targets[at]],
  );
  if (link >= 0) {
    return new InputError(
      `an edge joins ${quote(names[sources[link]])} and ${quote(names[targets[link]])}, which are marked as one side; correct that, or name another attribute with --side`,
      network.lineOfLink(link),
    );
  }
  return new InputError(
    `the sides marked on ${quote(names[anchor])} and ${quote(names[node])} contradict the path between them`,
    network.lineOfNode(node),
  );
}

function disconnected({ names, lineOfNode }: NodesAndLinks, node: number): InputError {
  return new InputError(
    `the sides are not marked, and cannot be inferred because the graph is disconnected: no path joins ${quote(names[0])} and ${quote(names[node])}. To settle that, ${ADVICE}`,
    lineOfNode(node),
  );
}

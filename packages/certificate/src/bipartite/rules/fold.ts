/**
 * The fold rule. A vertex with two edges is a link between its partners. A tree of t links has
 * t + 1 partners, so a perfect matching matches one of them outside the tree, and each link then
 * takes its end that lies away from that one. The tree acts as one vertex.
 */
import type { Field } from "../../field.ts";
import { groupBy, subgraph, type WeightedGraph } from "./weighted.ts";

/** The graph without the links and with one vertex for each tree. Matchings keep their weights. */
export function foldLinks(graph: WeightedGraph, proof: Field): WeightedGraph {
  const side = proof.get("side").oneOf(["left", "right"]);
  const other = side === "left" ? "right" : "left";
  const vertices = proof.get("vertices");
  const links = vertices.integers(undefined, 0, graph.size - 1);
  const linkAt = new Int32Array(graph.size).fill(-1);
  links.forEach((vertex, link) => {
    if (linkAt[vertex] >= 0) throw vertices.at(link).fault(`vertex ${vertex} occurs twice`);
    linkAt[vertex] = link;
  });
  const ends = linkEnds(graph[side], graph[other], graph.weight, linkAt, vertices);
  const { tree, gain } = growTrees(graph.size, ends, vertices);

  const rank = new Int32Array(graph.size);
  let size = 0;
  for (let vertex = 0; vertex < graph.size; vertex++) if (linkAt[vertex] < 0) rank[vertex] = size++;
  const ownEnd = graph[side];
  const folded = subgraph(graph, (edge) => linkAt[ownEnd[edge]] < 0);
  const [near, far] = [folded[side], folded[other]];
  for (let edge = 0; edge < near.length; edge++) {
    folded.weight[edge] += gain[far[edge]];
    near[edge] = rank[near[edge]];
    far[edge] = tree[far[edge]];
  }
  return { ...folded, size };
}

/** Link `i` has the ends `2i` and `2i + 1`, so `end ^ 1` is the same link's other end. */
interface LinkEnds {
  readonly partner: Int32Array;
  readonly weight: Int32Array;
}

function linkEnds(
  near: Int32Array,
  far: Int32Array,
  weights: Int32Array,
  linkAt: Int32Array,
  vertices: Field,
): LinkEnds {
  const partner = new Int32Array(2 * vertices.list().length).fill(-1);
  const weight = new Int32Array(partner.length);
  function notALink(link: number): Error {
    const vertex = vertices.at(link);
    return vertex.fault(
      `vertex ${vertex.value} must have exactly two edges, to different partners`,
    );
  }
  for (let edge = 0; edge < near.length; edge++) {
    const link = linkAt[near[edge]];
    if (link < 0) continue;
    const end = partner[2 * link] < 0 || partner[2 * link] === far[edge] ? 2 * link : 2 * link + 1;
    if (partner[end] < 0) {
      partner[end] = far[edge];
      weight[end] = weights[edge];
    } else if (partner[end] !== far[edge] || weight[end] !== weights[edge]) throw notALink(link);
  }
  if (partner.includes(-1)) throw notALink(partner.indexOf(-1) >> 1);
  return { partner, weight };
}

/** Each partner's tree, and what the tree's links weigh when that partner is matched outside. */
function growTrees(
  size: number,
  { partner, weight }: LinkEnds,
  vertices: Field,
): { tree: Int32Array; gain: Int32Array } {
  const { start, items } = groupBy(partner, size);
  const tree = new Int32Array(size).fill(-1);
  const gain = new Int32Array(size);
  const reachedBy = new Int32Array(size).fill(-1);
  for (let root = 0, trees = 0; root < size; root++) {
    if (tree[root] >= 0) continue;
    tree[root] = trees++;
    const members = [root];
    let rootGain = 0;
    for (const parent of members) {
      for (let at = start[parent]; at < start[parent + 1]; at++) {
        const end = items[at];
        if (end === reachedBy[parent]) continue;
        const child = partner[end ^ 1];
        if (tree[child] >= 0)
          throw vertices.at(end >> 1).fault("the link lies on a cycle of links");
        tree[child] = tree[root];
        reachedBy[child] = end ^ 1;
        rootGain += weight[end ^ 1];
        // Moving the outside partner from the parent to the child turns this link alone.
        gain[child] = gain[parent] + weight[end] - weight[end ^ 1];
        members.push(child);
      }
    }
    for (const member of members) gain[member] += rootGain;
  }
  return { tree, gain };
}

/**
 * A basis for an optimal circulation: the arcs of a tree of shortest paths in its residual network.
 * The distances are optimal potentials too, and under them every arc of the tree is tight.
 */
import { NodeHeap } from "./node-heap.portable.ts";
import { type Circulation, type FlowNetwork, Residual } from "./residual.portable.ts";

/** For each node, the arc that leads to it. That is -1 at the hub, and where a further tree begins. */
export function tightTree(
  network: FlowNetwork,
  cost: Float64Array,
  optimum: Circulation,
): Int32Array {
  const { potential } = optimum;
  const residual = new Residual(network, cost, optimum);
  const { first, end, direction, target, length } = residual.leaving;
  const via = new Int32Array(network.nodeCount).fill(-1);
  const distance = new Float64Array(network.nodeCount).fill(Infinity);
  const heap = new NodeHeap();
  for (let root = 0; root < via.length; root++) {
    if (distance[root] < Infinity) continue;
    for (heap.add(root, 0); heap.size > 0; ) {
      const radius = heap.least();
      const node = heap.take();
      if (distance[node] < radius) continue;
      distance[node] = -1;
      for (let slot = first[node]; slot < end[node]; slot++) {
        const reach = radius + length[slot] + potential[node] - potential[target[slot]];
        if (reach >= distance[target[slot]]) continue;
        distance[target[slot]] = reach;
        via[target[slot]] = direction[slot] >> 1;
        heap.add(target[slot], reach);
      }
    }
  }
  return via;
}

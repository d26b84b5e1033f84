/**
 * The strongly connected components of a circulation's residual network, by Tarjan's algorithm
 * without recursion. An arc between two components has the same flow in every circulation.
 */
import { type FlowNetwork, Residual } from "./residual.portable.ts";

/** Each node's component. The numbers never rise along a direction that has room. */
export function residualComponents(network: FlowNetwork, flow: Int32Array): Int32Array {
  const { nodeCount } = network;
  const potential = new Float64Array(nodeCount);
  const residual = new Residual(network, new Float64Array(flow.length), { flow, potential });
  const { first, end, target } = residual.leaving;
  const next = first.slice();
  const component = new Int32Array(nodeCount).fill(-1);
  /** A node's height in `open` when it was entered, and the least height that it can reach. */
  const entered = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const open = new Int32Array(nodeCount);
  const path = new Int32Array(nodeCount);
  let height = 0;
  let count = 0;
  for (let root = 0; root < nodeCount; root++) {
    path[0] = root;
    for (let depth = entered[root] === 0 ? 0 : -1; depth >= 0; ) {
      const node = path[depth];
      if (entered[node] === 0) {
        open[height++] = node;
        low[node] = entered[node] = height;
      }
      if (next[node] < end[node]) {
        const other = target[next[node]];
        if (entered[other] === 0) {
          path[++depth] = other;
          continue;
        }
        if (component[other] < 0 && low[other] < low[node]) low[node] = low[other];
        next[node]++;
        continue;
      }
      depth--;
      if (low[node] < entered[node]) continue;
      while (height >= entered[node]) component[open[--height]] = count;
      count++;
    }
  }
  return component;
}

/**
 * The strongly connected components of a circulation's residual network, by Tarjan's algorithm
 * without recursion. An arc between two components has the same flow in every circulation.
 */
import { type FlowNetwork, Residual } from "./residual.ts";

/** Each node's component. The numbers never rise along a direction that has room. */
export function residualComponents(network: FlowNetwork, flow: Int32Array): Int32Array {
  const { nodeCount } = network;
  const [cost, potential] = [new Float64Array(flow.length), new Float64Array(nodeCount)];
  const { first, end, target } = new Residual(network, cost, potential, flow);
  const next = first.slice();
  const component = new Int32Array(nodeCount).fill(-1);
  /** A node's height in `open` when it was entered, and the least height that it can reach. */
  const entered = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const open: number[] = [];
  const path: number[] = [];
  let count = 0;

  function enter(node: number): void {
    low[node] = entered[node] = open.push(node);
    path.push(node);
  }

  for (let root = 0; root < nodeCount; root++) {
    if (entered[root] === 0) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (next[node] < end[node]) {
        const other = target[next[node]];
        if (entered[other] === 0) {
          enter(other);
          continue;
        }
        if (component[other] < 0) low[node] = Math.min(low[node], low[other]);
        next[node]++;
        continue;
      }
      path.pop();
      if (low[node] < entered[node]) continue;
      while (open.length >= entered[node]) component[open.pop() as number] = count;
      count++;
    }
  }
  return component;
}

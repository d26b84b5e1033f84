/** The portable functions on flows, each of which runs as WebAssembly where it can. */
import { Compiled } from "@exact-matching/core/internal/compiled";
import { BUILD } from "./flows.generated.ts";
import * as plain from "./flows.portable.ts";
import type { Circulation, FlowNetwork } from "./residual.portable.ts";

/** A size counts arcs, each of which takes about 150 bytes. */
export const flows: Compiled<typeof plain> = new Compiled(plain, BUILD, 8_000_000);

export function residualComponents(network: FlowNetwork, flow: Int32Array): Int32Array {
  return flows.on(flow.length).residualComponents(network, flow);
}

export function tightTree(
  network: FlowNetwork,
  cost: Float64Array,
  optimum: Circulation,
): Int32Array {
  return flows.on(cost.length).tightTree(network, cost, optimum);
}

// Minimum-cost flow with bounds, duals and warm starts.
export { cheapestCirculation } from "../flow/circulation.ts";
export { residualComponents } from "../flow/components.ts";
export type { FlowNetwork } from "../flow/residual.ts";
export { tightTree } from "../flow/tight-tree.ts";

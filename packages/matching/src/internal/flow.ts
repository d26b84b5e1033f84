// Minimum-cost flow with bounds, duals and warm starts.
export { cheapestCirculation } from "../flow/circulation.ts";
export { residualComponents, tightTree } from "../flow/flows.ts";

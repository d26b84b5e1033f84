// What is compiled to WebAssembly.
export { largestMagnitude } from "@exact-matching/core/internal/portable";
export { cancelOnForest } from "./cuts/forest.portable.ts";
export { deepestRatio } from "./cuts/knapsack.portable.ts";
export { residues, roundedUp } from "./cuts/rounding.portable.ts";
export { brokenRows, denseRow, rowSums } from "./model/bands.portable.ts";
export { pairLines, rowLines } from "./model/matrix.portable.ts";
export {
  aligned,
  heldSum,
  largestProduct,
  withinSlack,
  withoutZeros,
} from "./model/multipliers.portable.ts";
export { allBut, carried, gather, inUse, positionsIn, union } from "./model/positions.portable.ts";
export {
  addToTally,
  firstImpossible,
  newTally,
  rangesIn,
  tightBudgets,
} from "./model/ranges.portable.ts";
export {
  nthMagnitude,
  pairsWithin,
  pricesBelow,
  pricesWithin,
  pricesWithout,
  reducedCosts,
} from "./model/reduced-costs.portable.ts";
export { merged, restricted, restriction } from "./model/restriction.portable.ts";
export {
  blend,
  commonDivisor,
  dot,
  fractional,
  negated,
  rounded,
  signedSum,
} from "./model/vectors.portable.ts";
export { ascend } from "./relaxation/budgets/ascent.portable.ts";
export { tableTops } from "./relaxation/budgets/knapsack.portable.ts";
export { verdictOn } from "./relaxation/budgets/verdict.portable.ts";
export {
  buildNetwork,
  crossesComponents,
  flowOf,
  multipliersOf,
  potentialsOf,
} from "./relaxation/flow/network.portable.ts";
export { warmStart } from "./relaxation/flow/warm-start.portable.ts";
export { edgesOf } from "./relaxation/pool/edges.portable.ts";
export {
  cheaperHalf,
  cheapestIn,
  drawn,
  newHeaps,
  offerStretch,
  quotas,
  total,
} from "./relaxation/pricing/candidates.portable.ts";

// The lightest and the heaviest perfect matching, their duals, and the matchings near them.
export { CheapestCycles } from "../extremes/cheapest-cycles.ts";
export {
  boundProof,
  type Extreme,
  extreme,
  reducedCosts,
  type Sign,
} from "../extremes/primal-dual.ts";

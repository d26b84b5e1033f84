export { complete, domino, oddDetour, parity, rings, sparse, stretched } from "./families.ts";
export { disjointUnion, linkedUnion } from "./mixtures.ts";
export { lettered } from "./names.ts";
export { sparsePool, teamsPool, triangleChain } from "./pools.ts";
export { buildDraft, type ProblemDraft, smallProblem } from "./problems.ts";
export { smallRandom } from "./small-random.ts";

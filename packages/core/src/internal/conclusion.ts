// From a solver's findings to a result, its proof and its wording.
export { type BoundProof, type CongruenceProof, proofLimits } from "../certificate.ts";
export { conclude, type Findings } from "../conclusion.ts";
export { explainHall, explainStop, matchingNoun, redEdges } from "../explanation.ts";

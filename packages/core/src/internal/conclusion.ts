// From a solver's findings to a result, its proof and its wording.
export { type BoundProof, type CongruenceProof, proofLimits } from "../result/certificate.ts";
export { conclude, type Findings } from "../result/conclusion.ts";
export { explainHall, explainStop, matchingNoun, redEdges } from "../result/explanation.ts";

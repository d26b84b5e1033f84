// Validating a pool, and the parts of its proofs.
export type { PoolBoundProof, PoolCongruenceProof, PoolDuals } from "../pool/certificate.ts";
export { concludePool } from "../pool/conclusion.ts";
export { explainTutte } from "../pool/explanation.ts";
export { checkPool, isPool } from "../pool/pool.ts";
export { checkPoolQuestion, namedEdges, type PoolQuestion } from "../pool/question.ts";

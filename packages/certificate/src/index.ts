export type { Audit, AuditOutcome, Jump, TargetSetCheck, Witness } from "./audit/index.ts";
export { audit, checkTargetSet } from "./audit/index.ts";
export { type Verdict, verify } from "./bipartite/check.ts";

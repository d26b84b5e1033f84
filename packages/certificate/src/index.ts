export type { Audit, AuditOutcome, Jump, TargetSetCheck, Witness } from "./audit/index.ts";
export { audit, checkTargetSet } from "./audit/index.ts";
export type { StoppedCheck, Verdict } from "./verdict.ts";
export { type VerifyOptions, verify, verifyAsync } from "./verify.ts";

export { type AssignmentReportOptions, assignmentReport } from "./assignment/assignment-report.ts";
export { type AuditReportOptions, auditReport } from "./audit/audit-report.ts";
export {
  type CountsReportOptions,
  countsReport,
  type PoolCountsReportOptions,
} from "./counts/counts-report.ts";
export {
  type PoolReportOptions,
  type ResultReportOptions,
  resultReport,
  resultReportAsync,
} from "./result/result-report.ts";

export { type AssignmentReportOptions, assignmentReport } from "./assignment/assignment-report.ts";
export { type AuditReportOptions, auditReport } from "./audit/audit-report.ts";
export {
  type CountsReportOptions,
  countsReport,
} from "./counts/counts-report.ts";
export {
  type ResultReportOptions,
  resultReport,
  resultReportAsync,
} from "./result/result-report.ts";
export { type TradeoffReportOptions, tradeoffReport } from "./tradeoff/tradeoff-report.ts";

// For a front end that edits rules and shows cells. It loads no reader, and no solver.
export { cellText } from "@exact-matching/core/internal/problem";
export { printable } from "@exact-matching/core/internal/text";
export * from "@exact-matching/rules";
export * from "@exact-matching/rules/internal/wishes";

// The reports in parts, for a page that shows them inside its own frame.
export { assignmentPage } from "../assignment/assignment-report.ts";
export { countsPage } from "../counts/counts-report.ts";
export { html } from "../markup/html.ts";
export { type Badge, type Page, page } from "../markup/page.ts";
export { stylesheet } from "../markup/stylesheet.ts";
export { inReadingOrder } from "../markup/text.ts";
export { VERIFIED } from "../markup/verdict.ts";
export { resultPage } from "../result/result-report.ts";
export { tradeoffPage } from "../tradeoff/tradeoff-report.ts";

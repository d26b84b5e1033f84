// What is handed out: an answer as data, as tables and as lines for people.
export type { Allocation } from "../handouts/allocation.ts";
export { type Balance, balanceOf, balanceRows, type Contrast } from "../handouts/balance.ts";
export { peopleLines } from "../handouts/findings.ts";
export { type Choices, type People, peopleOf, type SideOutcome } from "../handouts/people.ts";
export { pointsTable } from "../handouts/points.ts";
export { handoutSheets } from "../handouts/sheets.ts";
export { unitsTable } from "../handouts/units.ts";
export { whyLines } from "../handouts/why.ts";

// A problem spelt out row by row, for other solvers.
export { type LpOptions, writeLp } from "../program/lp-file.ts";
export { goalRow, holds, type Row, rowsOf, selectionOf, sumOf } from "../program/rows.ts";
export { worstRows } from "../program/worst-rows.ts";

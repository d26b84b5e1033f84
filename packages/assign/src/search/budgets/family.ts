/**
 * Which rows to keep whole: those with unequal coefficients, a small table, and no variable in
 * common. A row whose numbers are too fine for a table is rounded to a coarser one, by a cut. The
 * row itself stays, and gets a multiplier if the coarser one lets too much through.
 */
import { assignmentProofLimits } from "@exact-matching/core/internal/problem";
import { type Coarsening, MOST_LOOKS, withCoarseRows } from "../../cuts/coarse.ts";
import { loops } from "../../loops.ts";
import { NO_ROW } from "../../model/bands.portable.ts";
import { rowLines } from "../../model/matrix.ts";
import { helpersFrom, type Model, sizeOf } from "../../model/model.ts";
import type { ProofWriter } from "../../model/proof-writer.ts";
import { withoutIdleRows } from "../../model/restriction.ts";
import { KeptRows } from "../../relaxation/budgets/kept-rows.ts";

/** Rows by position. */
export interface Family {
  readonly whole: readonly number[];
  readonly rounded: readonly Coarsening[];
}

/** Every round prices every term, so beyond this the pricing of a core is quicker. */
const MOST_TERMS = 4_000_000;
/** One budget is one multiplier for a flow, which is quicker. */
const FEWEST_ROWS = 2;
/** If the rows hold a smaller share of the variables, the bound is hardly better than a linear program's. */
const LEAST_SHARE = 1 / 4;
/** A wider table leaves the cache, and is rounded to the second width. */
const [WIDEST, ROUNDED_WIDTH] = [2 ** 13, 2 ** 11];
/** The checker may know both bounds of a row where we know one, so its table gets room to spare. */
const TABLE_CELLS = assignmentProofLimits.tableCells / 2;
/** All tables together cost the checker about a second. */
const MOST_CELLS = 2 ** 28;
/** Rounding loses half a unit on each variable, which is too much if the mean weight is below this. */
const LEAST_WEIGHT = 16;

/** Undefined if there is no family that is worth keeping. The model has no impossible row. */
export function budgetsIn(model: Model): Family | undefined {
  const { largest, lower, upper, least, most, pairCount } = model;
  const weighted = [];
  for (let row = NO_ROW + 1; row < largest.length; row++)
    if (largest[row] > 1 && (lower[row] > least[row] || upper[row] < most[row])) weighted.push(row);
  if (weighted.length < FEWEST_ROWS || sizeOf(model) > MOST_TERMS) return undefined;

  const lines = rowLines(model);
  const { start, index, value } = lines;
  const countOf = (row: number): number => start[row + 1] - start[row];
  // Small rows first, so that one budget over everything does not displace a budget for everyone.
  const rows = Int32Array.from(weighted.sort((one, other) => countOf(one) - countOf(other)));
  const tops = loops.on(sizeOf(model)).tableTops(lines, model, rows);
  const isTaken = new Uint8Array(pairCount);
  const whole: number[] = [];
  const rounded: Coarsening[] = [];
  let [cells, covered] = [0, 0];
  for (const [at, row] of rows.entries()) {
    const members = index.subarray(start[row], start[row + 1]);
    const values = value.subarray(start[row], start[row + 1]);
    if (values.every((own) => Math.abs(own) === largest[row])) continue;
    // A helper's row is no budget. Its cuts and its branch make it a count, which a flow can keep.
    if (members[members.length - 1] >= helpersFrom(model)) continue;
    if (members.some((member) => isTaken[member])) continue;
    const widest = Math.min(WIDEST, TABLE_CELLS / (members.length + 2) - 2);
    const width = tops[at] <= widest ? tops[at] : Math.min(widest, ROUNDED_WIDTH);
    if (cells + members.length * width > MOST_CELLS) continue;
    if (tops[at] <= widest) whole.push(row);
    else {
      const rounding = roundingOf(model, row, members.length, width);
      if (!rounding || (rounded.length + 1) * sizeOf(model) > MOST_LOOKS) continue;
      rounded.push(rounding);
    }
    for (const member of members) isTaken[member] = 1;
    cells += members.length * width;
    covered += members.length;
  }
  const isWorthwhile =
    whole.length + rounded.length >= FEWEST_ROWS && covered >= LEAST_SHARE * pairCount;
  return isWorthwhile ? { whole, rounded } : undefined;
}

/** The bound that cuts off more of the row's range, and the divisor that fits it into a table. */
function roundingOf(
  { lower, upper, least, most }: Model,
  row: number,
  count: number,
  width: number,
): Coarsening | undefined {
  const [below, above] = [lower[row] - least[row], most[row] - upper[row]];
  const [range, cutOff] = [most[row] - least[row], Math.max(below, above)];
  const divisor = Math.ceil(Math.min(cutOff, range - cutOff) / width);
  // Rounding may move the table's top by a unit for each variable.
  const fits = (count + 2) * (width + count + 2) <= TABLE_CELLS;
  if (!fits || !(divisor > 1 && range / count / divisor >= LEAST_WEIGHT)) return undefined;
  return { row, side: below > above ? 1 : -1, divisor };
}

/** The model with the family's rounded rows, whose cuts are written. */
export function keeping(
  given: Model,
  { whole, rounded }: Family,
  proof: ProofWriter,
): { model: Model; kept: KeptRows } {
  const extended = withCoarseRows(given, rounded, proof);
  const numbers = [
    ...whole.map((row) => given.rows[row]),
    ...extended.rows.slice(given.rows.length),
  ];
  const model = withoutIdleRows(extended);
  return { model, kept: new KeptRows(Int32Array.from(numbers).sort()) };
}

/** The `bound` step that keeps some rows whole. Each is a knapsack over its own open variables. */
import { assignmentProofLimits } from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import type { Field } from "../field.ts";
import { pace } from "../pace.ts";
import type { Case, Row } from "./case.ts";
import { type Combination, type Inequality, SAFE } from "./combination.ts";
import { gainsOf, lastWeight } from "./knapsack.ts";
import { spend } from "./steps.ts";

/** A kept row's open variables, by position, and their coefficients in it. */
interface Members {
  readonly positions: number[];
  readonly values: number[];
}

const TOO_LARGE = "has coefficients that add up beyond 2^53";

/** One for a whole refutation, since it counts the work. */
export class KeptRows {
  private cellsLeft: number = assignmentProofLimits.cells;
  private table: Float64Array = new Float64Array(0);
  private readonly isDue: (steps: number) => boolean = pace();

  *bound(known: Case, combination: Combination, sum: Inequality, kept: Field): Task<void> {
    const rows = kept.integers(undefined, 0, known.rows.length - 1);
    const members = membersOf(known, rows, kept);
    const gain = new Float64Array(known.open.count);
    sum.eachStretch((coefficient, first) => gain.set(coefficient, first));
    // What the sum loses if a variable is unused, or negated if it is used. Alone, that is its gain.
    const stake = gain.slice();
    let slack = -sum.bound;
    for (const [at, row] of rows.entries()) {
      const cellsBefore = this.cellsLeft;
      const best = this.solve(known.rows[row], members[at], gain, stake, kept.at(at));
      if (best === -Infinity) {
        known.refuted = true;
        return;
      }
      slack += BigInt(best);
      for (const position of members[at].positions) gain[position] = 0;
      if (this.isDue(cellsBefore - this.cellsLeft)) yield;
    }
    for (const alone of gain) if (alone > 0) slack += BigInt(alone);
    spend(known, combination, slack, (visit) => visit(stake, 0));
  }

  /** The most that the row's variables can gain. It also writes their stakes. */
  private solve(
    row: Row,
    { positions, values }: Members,
    gain: Float64Array,
    stake: Float64Array,
    place: Field,
  ): number {
    const magnitude = (sum: number, value: number): number => sum + Math.abs(value);
    const given = positions.map((position) => gain[position]);
    if (values.reduce(magnitude, 0) > SAFE || given.reduce(magnitude, 0) > SAFE)
      throw place.fault(TOO_LARGE);
    const { weights, total, low, high } = inWeights(row, values);
    if (low > high) return -Infinity;

    // The items that are left weigh the rest of the total, and their table may be the narrower.
    const [straight, turned] = [
      lastWeight(low, high, total),
      lastWeight(total - high, total - low, total),
    ];
    const range = turned < straight ? { low: total - high, high: total - low } : { low, high };
    const isComplement = values.map((value) => value < 0 !== turned < straight);
    const gains = given.map((own, at) => (isComplement[at] ? -own : own));
    const last = Math.min(straight, turned);
    const cells = this.cellsFor((weights.length + 2) * (last + 1), place);
    const { best, ifLeft, ifTaken } = gainsOf({ weights, gains, ...range }, last, cells);
    for (const [at, position] of positions.entries())
      stake[position] = isComplement[at] ? ifLeft[at] - ifTaken[at] : ifTaken[at] - ifLeft[at];
    return given.reduce((sum, own, at) => (isComplement[at] ? sum + own : sum), best);
  }

  private cellsFor(count: number, place: Field): Float64Array {
    const { tableCells, cells } = assignmentProofLimits;
    if (count > tableCells) throw place.fault(`needs more than the limit of ${tableCells} cells`);
    this.cellsLeft -= count;
    if (this.cellsLeft < 0) throw place.fault(`passes the limit of ${cells} cells in all`);
    if (this.table.length < count) this.table = new Float64Array(count);
    return this.table;
  }
}

function membersOf(known: Case, rows: readonly number[], kept: Field): Members[] {
  const members = rows.map((): Members => ({ positions: [], values: [] }));
  const places = new Map(rows.map((row, at) => [row, at]));
  if (places.size < rows.length) throw kept.fault("lists a row twice");
  const owner = new Int32Array(known.open.count).fill(-1);
  const value = new Float64Array(owner.length);
  for (const { firstRow, size, pair, row, coefficient } of known.open.bands) {
    for (let term = 0; term < size; term++) {
      const at = places.get(row ? firstRow + row[term] : firstRow);
      const own = coefficient ? coefficient[term] : 1;
      if (at === undefined || own === 0) continue;
      const position = pair ? pair[term] : term;
      if (owner[position] < 0) members[at].positions.push(position);
      else if (owner[position] !== at)
        throw kept.fault(`rows ${rows[owner[position]]} and ${rows[at]} share an open variable`);
      owner[position] = at;
      value[position] += own;
      if (Math.abs(value[position]) > SAFE) throw kept.at(at).fault(TOO_LARGE);
    }
  }
  for (const { positions, values } of members)
    for (const position of positions) values.push(value[position]);
  return members;
}

/**
 * A variable with a negative coefficient stands for its complement, and all are divided by their
 * common divisor. The range lies between 0 and the total, unless it is empty.
 */
function inWeights(
  { lower, upper, fixed }: Row,
  values: readonly number[],
): { weights: number[]; total: number; low: number; high: number } {
  const unit = values.reduce((common, value) => divisor(common, Math.abs(value)), 0) || 1;
  const weights = values.map((value) => Math.abs(value) / unit);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const least = fixed + BigInt(values.reduce((sum, value) => sum + Math.min(0, value), 0));
  const [step, need, room] = [BigInt(unit), (lower ?? least) - least, (upper ?? least) - least];
  const low = need > 0n ? Number((need + step - 1n) / step) : 0;
  const high = upper === undefined ? total : room < 0n ? -1 : Math.min(total, Number(room / step));
  return { weights, total, low, high };
}

function divisor(one: number, other: number): number {
  return other === 0 ? one : divisor(other, one % other);
}

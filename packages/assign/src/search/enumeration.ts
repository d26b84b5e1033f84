/**
 * A tree for a tiny model, with no relaxation: each row by itself fixes what it can, and the cost is
 * one more row. A case takes microseconds where a linear program takes a millisecond, so this wins
 * where relaxations say nothing, as when a sum of long numbers must fall into a narrow range.
 */
import type { BoundStep } from "@exact-matching/core";
import { NO_ROW } from "../model/bands.portable.ts";
import type { CostRow } from "../model/fixing.ts";
import { rowLines } from "../model/matrix.ts";
import { type Model, pairNumber } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import type { Incumbent } from "./incumbent.ts";

/** With more variables, hardly any model can be enumerated. It is also the depth of the recursion. */
export const TINY = 64;
/** It gives up after so many cases or looks at terms: some tenths of a second, for the checker too. */
const [MOST_CASES, MOST_LOOKS] = [20_000, 20_000_000];
/** A sum beyond this may be inexact, and nothing is concluded from it. */
const EXACT = 2 ** 52;
const OPEN = -1;

interface Row {
  readonly members: Int32Array;
  readonly values: Float64Array;
  readonly lower: number;
  upper: number;
  /** The steps that cite its lower bound and its upper. */
  readonly steps: readonly [BoundStep, BoundStep];
}

/** Whether it has refuted the incumbent's cutoff. Without a goal it ends at the first solution. */
export function enumerate(
  model: Model,
  incumbent: Incumbent,
  costRow: CostRow | undefined,
  proof: ProofWriter,
): boolean {
  const rows = rowsOf(model);
  const all = Int32Array.from(model.cost.keys());
  const cost =
    costRow && rowOf(costRow.goalRow, costRow.sign, all, model.cost, -Infinity, Infinity);
  if (cost) rows.push(cost);
  let [cases, looks] = [0, 0];

  /** Fixes what the row forces. Returns how many that is, or -1 if it closes the case. */
  function propagate({ members, values, lower, upper, steps }: Row, use: Int8Array): number {
    let [fixed, below, above, largest] = [0, 0, 0, 0];
    for (let at = 0; at < members.length; at++) {
      const [own, value] = [use[members[at]], values[at]];
      if (own === 1) fixed += value;
      if (Math.abs(fixed) > EXACT) return 0;
      if (own !== OPEN) continue;
      largest = Math.max(largest, Math.abs(value));
      if (value < 0) below += value;
      else above += value;
    }
    const least = below < -EXACT ? -Infinity : fixed + below;
    const most = above > EXACT ? Infinity : fixed + above;
    looks += members.length;
    const side = most - lower < upper - least ? 1 : -1;
    const slack = side > 0 ? most - lower : upper - least;
    if (!(largest > slack)) return 0;
    const step = steps[side > 0 ? 0 : 1];
    if (slack < 0) {
      proof.close(step);
      return -1;
    }
    proof.step(step);
    const forced = all
      .subarray(0, members.length)
      .filter((at) => use[members[at]] === OPEN && Math.abs(values[at]) > slack);
    for (const at of forced) use[members[at]] = side * values[at] > 0 ? 1 : 0;
    return forced.length;
  }

  function refute(use: Int8Array): boolean {
    if (++cases > MOST_CASES || looks > MOST_LOOKS) return false;
    if (cost) cost.upper = incumbent.cutoff() - model.fixedCost;
    for (let at = 0, idle = 0; idle < rows.length; at = (at + 1) % rows.length) {
      const fixed = propagate(rows[at], use);
      if (fixed < 0) return true;
      idle = fixed > 0 ? 0 : idle + 1;
    }
    const next = use.indexOf(OPEN);
    if (next < 0) {
      if (!incumbent.offer(model, Float64Array.from(use)) || !cost) return false;
      proof.close(cost.steps[1]);
      return true;
    }
    proof.branch({ pair: pairNumber(model, next), used: true });
    return refute(use.with(next, 1)) && refute(use.with(next, 0));
  }

  return refute(new Int8Array(model.pairCount).fill(OPEN));
}

function rowsOf(model: Model): Row[] {
  const { start, index, value } = rowLines(model);
  return Array.from(model.rows, (number, row) => {
    const [from, to] = [start[row], start[row + 1]];
    const [members, values] = [index.subarray(from, to), value.subarray(from, to)];
    return rowOf(number, 1, members, values, model.lower[row], model.upper[row]);
  }).slice(NO_ROW + 1);
}

/** The proof's row `number` is `sign` times these values. */
function rowOf(
  number: number,
  sign: number,
  members: Int32Array,
  values: Float64Array,
  lower: number,
  upper: number,
): Row {
  const step = (side: number): BoundStep => ({
    rule: "bound",
    rows: [number],
    multipliers: [side * sign],
  });
  return { members, values, lower, upper, steps: [step(1), step(-1)] };
}

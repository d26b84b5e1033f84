/**
 * A sum whose pairs are also counted, as in "three reviewers for a paper, with a total of at least
 * t". It gets no further than its c best pairs. Taking the count c times at the worth of the c-th best
 * shows that, in one `bound` step, and fixes each pair that would lose more than there is to spare.
 */

import { NO_ROW } from "../model/bands.portable.ts";
import { boundBy } from "../model/duals.ts";
import { boundStep, fixBy, slackOf } from "../model/fixing.ts";
import { pairLines, rowLines } from "../model/matrix.ts";
import { type Model, positionIn } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { narrow } from "../model/restriction.ts";

/** Each step costs the solver and the checker a look at every open pair. This many looks are allowed. */
const MOST_WORK = 500_000;

/** Multipliers for two rows, by their numbers, and the share of the sum's pairs that they fix. */
interface Step {
  readonly rows: readonly [number, number];
  readonly multipliers: readonly [number, number];
  readonly share: number;
}

export function withinCounts(given: Model, proof: ProofWriter): Model {
  const most = Math.floor(MOST_WORK / given.pairCount);
  const isSum = (row: number): boolean => given.largest[row] > 1;
  const sums = most > 0 ? [...given.rows.keys()].filter(isSum) : [];
  const steps = sums
    .flatMap((row) => [1, -1].flatMap((side) => stepFor(given, row, side) ?? []))
    .sort((one, other) => other.share - one.share);
  let model = given;
  for (const step of steps.slice(0, most)) {
    const [sum, count] = step.rows.map((row) => positionIn(model.rows, row));
    if (sum < 0 || count < 0) continue;
    const multipliers = new Float64Array(model.rows.length);
    [multipliers[sum], multipliers[count]] = step.multipliers;
    const bound = boundBy(model, { weight: 0, multipliers, rows: model.rows });
    const slack = slackOf(bound, 0);
    proof.step(boundStep(bound));
    // The checker has its contradiction, and the search only has to see one too.
    if (slack < 0) return narrow(model, sum, 1, 0);
    model = fixBy(model, bound, slack);
  }
  return model;
}

/** For the lower bound, or with `side` -1 for the upper. */
function stepFor(model: Model, row: number, side: number): Step | undefined {
  const needed = side * (side > 0 ? model.lower : model.upper)[row];
  const count = needed > 0 ? countAround(model, row) : NO_ROW;
  if (count === NO_ROW) return undefined;
  const { start, value } = rowLines(model);
  const worths = value
    .slice(start[row], start[row + 1])
    .map((own) => -side * own)
    .sort()
    .map((own) => -own);
  const best = worths.subarray(0, model.upper[count]);
  const price = best.at(-1) ?? 0;
  const slack = best.reduce((sum, own) => sum + own, -needed);
  const fixed = worths.filter((own) => Math.abs(own - price) > slack).length;
  if (price <= 0 || fixed === 0) return undefined;
  return {
    rows: [model.rows[row], model.rows[count]],
    multipliers: [side, -price],
    share: fixed / worths.length - Math.min(0, slack),
  };
}

/** Of the rows that count all of a row's pairs and allow fewer, the one that allows the fewest. */
function countAround(model: Model, row: number): number {
  const [byRow, byPair] = [rowLines(model), pairLines(model)];
  const pairs = byRow.index.subarray(byRow.start[row], byRow.start[row + 1]);
  const rowsOf = (pair: number): Int32Array =>
    byPair.index.subarray(byPair.start[pair], byPair.start[pair + 1]);
  const around =
    pairs.length === 0
      ? []
      : [...rowsOf(pairs[0])]
          .filter(
            (other) =>
              model.largest[other] === 1 &&
              model.least[other] === 0 &&
              model.upper[other] < pairs.length,
          )
          .sort((one, other) => model.upper[one] - model.upper[other]);
  return around.find((other) => pairs.every((pair) => rowsOf(pair).includes(other))) ?? NO_ROW;
}

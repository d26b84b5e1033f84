/**
 * A pair that alone would break a budget is fixed, which a linear relaxation would use in part.
 * Each budget is a `bound` step of its own, with no other row.
 */

import { loops } from "../loops.ts";
import { rowLines } from "../model/matrix.ts";
import type { Model } from "../model/model.ts";
import type { ProofWriter } from "../model/proof-writer.ts";
import { restrict } from "../model/restriction.ts";

/** Each step costs the checker a look at every open pair. This many looks are allowed at once. */
const MOST_WORK = 2_000_000;

const [OPEN, USED, UNUSED] = [0, 1, 2];

export function withinBudgets(model: Model, proof: ProofWriter): Model {
  const { rows, lower, upper, least, most, pairCount } = model;
  let fates: Uint8Array | undefined;
  const tight = loops.on(rows.length).tightBudgets(model, model);
  for (const row of tight.subarray(0, Math.floor(MOST_WORK / pairCount))) {
    const [above, below] = [upper[row] - least[row], most[row] - lower[row]];
    const slack = Math.min(above, below);
    const multiplier = above < below ? -1 : 1;
    const { start, index, value } = rowLines(model);
    fates ??= new Uint8Array(pairCount);
    for (let at = start[row]; at < start[row + 1]; at++) {
      // If two budgets disagree, the checker has its contradiction, and either fate will do.
      if (Math.abs(value[at]) > slack)
        fates[index[at]] = multiplier * value[at] > 0 ? USED : UNUSED;
    }
    proof.step({ rule: "bound", rows: [rows[row]], multipliers: [multiplier] });
  }
  if (!fates?.some((fate) => fate !== OPEN)) return model;
  const all = new Int32Array(pairCount).map((_, pair) => pair);
  const [open, used] = [OPEN, USED].map((fate) => all.filter((pair) => fates[pair] === fate));
  return restrict(model, open, used);
}

/** A model as HiGHS takes it, with its rows scaled to suit HiGHS's tolerances. */
import type { ModelData } from "highs";
import { pairLines } from "../../model/matrix.ts";
import type { Model } from "../../model/model.ts";
import { powerOfTwo } from "../relaxed.ts";

/** A row is scaled down to coefficients of about this, beside which those that count are still seen. */
const LARGEST = 2 ** 10;

/** What each row is divided by. */
export function rowUnits({ largest }: Model): Float64Array {
  return largest.map((value) => powerOfTwo(value / LARGEST));
}

export function programOf(model: Model, colCost: Float64Array): ModelData {
  const { start, index, value } = pairLines(model);
  const unit = rowUnits(model);
  const size = { numCols: model.pairCount, numRows: unit.length };
  const values = value.map((each, at) => each / unit[index[at]]);
  return {
    ...size,
    colCost,
    colLower: new Float64Array(size.numCols),
    colUpper: new Float64Array(size.numCols).fill(1),
    rowLower: model.lower.map((bound, row) => bound / unit[row]),
    rowUpper: model.upper.map((bound, row) => bound / unit[row]),
    matrix: { format: "csc", ...size, starts: start, indices: index, values },
  };
}

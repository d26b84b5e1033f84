/** HiGHS on the whole integer program, with default settings but for the gap and the limit. */
import type { Problem } from "@exact-matching/core";
import { firstRows } from "@exact-matching/core/internal/problem";
import { timed } from "../../gauges.ts";
import { loadHighs } from "../../highs.ts";
import { type PeerReply, readArguments, reply, savedProblem } from "./protocol.ts";

const { folder, timeLimit } = readArguments();
const problem = savedProblem(folder);
const { pairCount, limits, goals } = problem;
const highs = await loadHighs();
const { modelStatus, variableType } = highs.constants;

const shape = { numCols: pairCount, numRows: firstRows(problem)[limits.length] };
const model = highs.createModel({
  ...shape,
  colCost: new Float64Array(pairCount),
  colLower: new Float64Array(pairCount),
  colUpper: new Float64Array(pairCount).fill(1),
  integrality: new Int32Array(pairCount).fill(variableType.integer),
  rowLower: limits.flatMap(({ lower }) => Array.from(lower)),
  rowUpper: limits.flatMap(({ upper }) => Array.from(upper)),
  matrix: { ...shape, format: "csc", ...columns(problem) },
});
model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimit });
reply<PeerReply>(await solveInOrder());

async function solveInOrder(): Promise<PeerReply> {
  let seconds = 0;
  for (const goal of goals) {
    const costs = goal.coefficient.map((value) => (goal.maximize ? -value : value));
    // In the user's own decimals. Whole numbers of a tiny unit would slow it down.
    const scale = 10 ** goal.decimals;
    model.changeColsCost(
      { kind: "range", from: 0, to: pairCount - 1 },
      costs.map((cost) => cost / scale),
    );
    if (goal === goals[0]) console.log("ready");
    seconds += (await timed(() => model.run())).seconds;
    const ending = model.getModelStatus();
    if (ending === modelStatus.infeasible) return { status: "infeasible", seconds };
    if (ending === modelStatus.timeLimit) return { status: "unknown", seconds };
    if (ending !== modelStatus.optimal) throw new Error(`HiGHS ended with status ${ending}`);
    if (goal === goals.at(-1)) break;
    const indices = Int32Array.from(costs.keys()).filter((pair) => costs[pair] !== 0);
    const row = { indices, values: costs.filter((cost) => cost !== 0) };
    model.addRow(-highs.infinity, Math.round(scale * model.getObjectiveValue()), row);
  }
  const { colValue } = model.getSolution();
  const pairs = Array.from(colValue.keys()).filter((pair) => colValue[pair] > 0.5);
  return { status: "optimal", pairs, seconds };
}

/** The rows' terms, pair by pair. Where both ends of a pair count in one row, they are one entry. */
function columns(problem: Problem): Record<"starts" | "indices", Int32Array> & {
  values: Float64Array;
} {
  const first = firstRows(problem);
  const lists = problem.limits.flatMap(({ terms }, limit) =>
    terms.map((list) => ({ ...list, offset: first[limit], next: 0 })),
  );
  const most = lists.reduce((sum, { row }) => sum + row.length, 0);
  const starts = new Int32Array(problem.pairCount + 1);
  const [indices, values] = [new Int32Array(most), new Float64Array(most)];
  let size = 0;
  for (let pair = 0; pair < problem.pairCount; pair++) {
    for (const list of lists) {
      if (list.pair && list.pair[list.next] !== pair) continue;
      const row = list.offset + list.row[list.next];
      if (size === starts[pair] || indices[size - 1] !== row) indices[size++] = row;
      values[size - 1] += list.coefficient?.[list.next] ?? 1;
      list.next++;
    }
    starts[pair + 1] = size;
  }
  return { starts, indices: indices.subarray(0, size), values: values.subarray(0, size) };
}

/** HiGHS on the oracle's integer program, with default settings but for the gap and the limit. */
import { redCount } from "@exact-matching/core";
import { integerProgram, matchingOfSolution } from "@exact-matching/oracle/internal";
import { peakBytes, timed } from "../../gauges.ts";
import { loadHighs } from "../../highs.ts";
import { readJob, reply } from "./protocol.ts";

const { graph, limits, timeLimit } = readJob();
const pairs = Math.min(graph.leftCount, graph.rightCount);
const program = integerProgram({ graph, k: limits[0], exact: false, cover: "smaller-side" }, pairs);
const { constraints } = program;

const highs = await loadHighs();
const { modelStatus, objectiveSense, solutionStatus, variableType } = highs.constants;
const indices = constraints.flatMap(({ edges }) => edges);
const starts = [0];
for (const { edges } of constraints) starts.push(starts[starts.length - 1] + edges.length);
const shape = { numCols: graph.edgeCount, numRows: constraints.length };
const model = highs.createModel({
  ...shape,
  sense: objectiveSense.maximize,
  colCost: Float64Array.from(graph.red),
  colLower: new Float64Array(graph.edgeCount),
  colUpper: new Float64Array(graph.edgeCount).fill(1),
  integrality: new Int32Array(graph.edgeCount).fill(variableType.integer),
  rowLower: constraints.map(({ bound, equal }) => (equal ? bound : -highs.infinity)),
  rowUpper: constraints.map(({ bound }) => bound),
  matrix: { ...shape, format: "csr", starts, indices, values: indices.map(() => 1) },
});
model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimit });

const { seconds } = await timed(() => model.run());
const ending = model.getModelStatus();
const values =
  model.info.get("primal_solution_status") === solutionStatus.feasible
    ? model.getSolution().colValue
    : undefined;
const matching = values && matchingOfSolution(program, (edge) => values[edge]);
const unsolved = ending === modelStatus.infeasible ? "infeasible" : "unknown";
reply<"highs">({
  status: ending === modelStatus.optimal ? "optimal" : unsolved,
  red: matching && redCount(graph, matching),
  seconds,
  peakBytes: peakBytes(),
});

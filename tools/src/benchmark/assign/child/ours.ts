import { optimize, type SearchStatistics } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { statedValues } from "../../../problem-folder.ts";
import { peakBytes, timed } from "../../gauges.ts";
import { type Optimized, readArguments, reply } from "./protocol.ts";
import { readProblem } from "./read-problem.ts";

const { folder, timeLimit } = readArguments();
const { value: problem, seconds: reading } = await timed(() => readProblem(folder));
const parts: string[] = [];
const onStatistics = (all: SearchStatistics): void =>
  void parts.push(...all.parts.map(({ part }) => part));
const before = process.cpuUsage();
const { value: result, seconds } = await timed(() =>
  optimize(problem, { timeLimit, onStatistics }),
);
const peak = peakBytes();
const { value: verdict, seconds: checking } = await timed(() => verify(problem, result));
const { user, system } = process.cpuUsage(before);
if (!verdict.accepted) throw new Error(`verify rejects: ${verdict.reason}`);

reply<Optimized>({
  pairCount: problem.pairCount,
  pool: problem.pool,
  parts,
  status: result.status,
  values: statedValues(result),
  held:
    result.status === "optimal" ? result.goals.slice(0, -1).map(({ value }) => Number(value)) : [],
  reading,
  seconds,
  checking,
  processor: (user + system) / 1e6,
  peakBytes: peak,
});

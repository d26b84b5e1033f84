/** `exmatch solve` from the file to the result, beside the baseline's. */
import { verify } from "@exact-matching/certificate";
import type { Result } from "@exact-matching/core";
import { sparse } from "../../generators/index.ts";
import { type Bench, isSelected } from "../bench.ts";
import { showCount, showMemory, showRatio, showTime, tableHead, tableRow } from "../figures.ts";
import { family, INSTANCES, type Instance, problemOf } from "../solve/instances.ts";
import { baselineCommand, builtCommand, runCommand, savedGraph } from "./builds.ts";

interface Row {
  readonly instance: Instance;
  readonly method: "auto" | "approx";
  readonly size?: number;
}

const ROWS: readonly Row[] = [
  ...INSTANCES.filter(({ name }) => ["rings-40", "stretched-60", "bayer10"].includes(name)).map(
    (instance): Row => ({ instance, method: "approx" }),
  ),
  sparseRow(1e5, "approx"),
  sparseRow(1e5, "auto"),
  sparseRow(1e6, "auto"),
];

export async function solveCommand(bench: Bench): Promise<void> {
  const { print } = bench;
  print("## The whole command: solve\n");
  const baseline = baselineCommand(bench);
  print("One run of `exmatch solve FILE -k K --method METHOD --json`, written to a file.\n");
  print(
    tableHead([
      ...["Instance", "Edges", "Method", "k", "Status", "Red", "Time", "Memory"],
      ...(baseline ? [`Time at ${bench.baseline}`, "Its memory", "Ratio of times"] : []),
    ]),
  );
  for (const { instance, method, size } of ROWS) {
    const problem = isSelected(bench, instance.name, size) && (await problemOf(instance, bench));
    if (!problem) continue;
    const { graph, k, source } = problem;
    const file = problem.path ?? (await savedGraph(bench, graph));
    const args = ["solve", file, "-k", String(k), "--method", method, "--json"];
    const run = runCommand(bench, builtCommand(), args);
    const old = baseline && runCommand(bench, baseline, args);

    const result: Result = JSON.parse(run.output);
    const verdict = verify(graph, result);
    if (!verdict.accepted) throw new Error(`${instance.name}: verify rejects: ${verdict.reason}`);
    print(
      tableRow([
        ...[`${instance.name} (${source})`, showCount(graph.edgeCount), method, String(k)],
        ...[result.status, String(result.red)],
        ...(old ? [run, old] : [run]).flatMap(({ seconds, peakBytes }) => [
          showTime({ value: seconds }),
          showMemory(peakBytes),
        ]),
        ...(old ? [showRatio({ value: old.seconds / run.seconds })] : []),
      ]),
    );
  }
}

function sparseRow(size: number, method: Row["method"]): Row {
  const instance = family(`sparse-${size}`, "middle", (seed) => sparse({ size, seed }));
  return { instance, method, size };
}

/** The built command as a user runs it: a new process with Node's default settings. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { verify } from "@exact-matching/certificate";
import type { Graph, Result } from "@exact-matching/core";
import { writeGraphCsv } from "@exact-matching/io";
import { lettered, sparse } from "../../generators/index.ts";
import { type Bench, isSelected } from "../bench.ts";
import { median, showCount, showMemory, showTime, tableHead, tableRow } from "../figures.ts";
import { family, INSTANCES, type Instance, problemOf } from "../solve/instances.ts";

const COMMAND = fileURLToPath(new URL("../../../../dist/command/exmatch.js", import.meta.url));

/** How often each start is measured. */
const STARTS = 21;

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

export async function wholeCommand(bench: Bench): Promise<void> {
  const { print, scratch } = bench;
  const gauge = ["--import", pathToFileURL(join(scratch, "report-memory.mjs")).href];
  print("## The whole command\n");
  print("One run of `exmatch solve FILE -k K --method METHOD --json`, written to a file.\n");
  print(tableHead(["Instance", "Edges", "Method", "k", "Status", "Red", "Time", "Memory"]));
  for (const { instance, method, size } of ROWS) {
    const problem = isSelected(bench, instance.name, size) && (await problemOf(instance, bench));
    if (!problem) continue;
    const { graph, k, source } = problem;
    const file = problem.path ?? (await saved(bench, graph));
    const flags = ["-k", String(k), "--method", method, "--json"];
    const run = runNode(bench, [...gauge, builtCommand(), "solve", file, ...flags]);

    const result: Result = JSON.parse(run.output);
    const verdict = verify(graph, result);
    if (!verdict.accepted) throw new Error(`${instance.name}: verify rejects: ${verdict.reason}`);
    print(
      tableRow([
        ...[`${instance.name} (${source})`, showCount(graph.edgeCount), method, String(k)],
        ...[result.status, String(result.red), showTime({ value: run.seconds })],
        showMemory(run.peakBytes),
      ]),
    );
  }
}

export async function startUp(bench: Bench): Promise<void> {
  const empty = join(bench.scratch, "empty.mjs");
  writeFileSync(empty, "");
  const file = await saved(bench, lettered(sparse({ size: 10, seed: bench.seed })));
  // In turns, so that a change in the machine's load affects both alike.
  const turns = Array.from({ length: STARTS }, () => ({
    bare: runNode(bench, [empty]).seconds,
    ours: runNode(bench, [builtCommand(), "solve", file, "-k", "10"]).seconds,
  }));
  const bare = median(turns.map((turn) => turn.bare));
  const ours = median(turns.map((turn) => turn.ours));
  bench.print("## Start-up\n");
  bench.print(
    `Node takes ${showTime({ value: bare })} on an empty file. \`exmatch solve\` takes ${showTime({ value: ours })} on a graph of 10 vertices a side, so it adds ${Math.round(1000 * (ours - bare))} ms (medians of ${STARTS} runs).`,
  );
}

function sparseRow(size: number, method: Row["method"]): Row {
  const instance = family(`sparse-${size}`, "middle", (seed) => sparse({ size, seed }));
  return { instance, method, size };
}

function builtCommand(): string {
  if (!existsSync(COMMAND)) throw new Error("the command is not built; use `npm run benchmark`");
  return COMMAND;
}

async function saved({ scratch }: Bench, graph: Graph): Promise<string> {
  const path = join(scratch, "graph.csv");
  await writeFile(path, writeGraphCsv(graph));
  return path;
}

/** `peakBytes` is 0 unless the arguments load the memory gauge. */
function runNode(
  { scratch }: Bench,
  args: readonly string[],
): { seconds: number; peakBytes: number; output: string } {
  const path = join(scratch, "output");
  const output = openSync(path, "w");
  const started = performance.now();
  const run = spawnSync(process.execPath, args, {
    stdio: ["ignore", output, "pipe", "pipe"],
    env: { ...process.env, NODE_OPTIONS: "" },
    encoding: "utf8",
  });
  const seconds = (performance.now() - started) / 1000;
  closeSync(output);
  if (run.status !== 0) {
    throw new Error(`the command ended with ${run.signal ?? run.status}: ${run.stderr}`);
  }
  return { seconds, peakBytes: Number(run.output[3]), output: readFileSync(path, "utf8") };
}

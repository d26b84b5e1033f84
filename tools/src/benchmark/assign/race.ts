/** One problem, solved by us and by each peer that takes it. Every answer is checked. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Problem } from "@exact-matching/core";
import { goalValue, inUnits, rowValues } from "@exact-matching/core/internal/problem";
import { mismatch, type Optimum, type ProblemFiles } from "../../problem-folder.ts";
import { type Bench, childCommand } from "../bench.ts";
import { type Figure, median } from "../figures.ts";
import { replyOf, runProcess } from "../process.ts";
import { FILES, type Optimized, type PeerReply, savedProblem } from "./child/protocol.ts";
import type { Peer } from "./peers.ts";
import type { PlainKind } from "./plain.ts";

export interface Entry {
  readonly name: string;
  /** Writes the problem into a folder. */
  readonly write: (folder: string) => Promise<ProblemFiles>;
  /** If absent, the peers are compared with our verified answer. */
  readonly optimum?: Optimum;
}

export interface Race {
  readonly name: string;
  /** Absent if we failed, as a fault then says. */
  readonly ours?: Optimized;
  /** Each peer that takes the problem, with its time to a proved answer. */
  readonly peers: ReadonlyMap<Peer, Figure | "missing" | "failed">;
  /** Crashes of peers. */
  readonly notes: readonly string[];
  /** Wrong answers, and crashes of our own. */
  readonly faults: readonly string[];
}

/** The ILP solvers work in floating point, and take sums of decimals this near for equal. */
const PEER_TOLERANCE = 1e-7;

/** A quick first call is the median of several processes, since the scheduler alone can double it. */
const REPEATS = { processes: 3, below: 2 };

export async function race(
  bench: Bench,
  { name, write, optimum }: Entry,
  peers: readonly Peer[],
  cap: number,
  ourCap: number = cap,
): Promise<Race> {
  const folder = mkdtempSync(join(bench.scratch, "job-"));
  const [notes, faults]: string[][] = [[], []];
  const times = new Map<Peer, Figure | "missing" | "failed">();
  let known = optimum;
  function compare(solver: string, values: Optimum, tolerance?: number): void {
    if (known === undefined) known = values;
    const fault = mismatch(values, known, tolerance);
    if (fault) faults.push(`${name}: ${solver} ${fault}`);
  }

  async function runPeer(peer: Peer): Promise<void> {
    const { run } = peer;
    if (!run) return void times.set(peer, "missing");
    try {
      const answer = await bench.slot(() => run(folder, cap));
      const atLeast = answer.status === "unknown" || answer.seconds >= cap;
      if (!atLeast) compare(peer.name, valuesOf(savedProblem(folder), answer), PEER_TOLERANCE);
      times.set(peer, { value: Math.min(answer.seconds, cap), atLeast });
    } catch (error) {
      times.set(peer, "failed");
      notes.push(`${name}: ${peer.name} failed: ${(error as Error).message}`);
    }
  }

  let ours: Optimized | undefined;
  try {
    writeFileSync(join(folder, FILES.job), JSON.stringify(await bench.slot(() => write(folder))));
    ours = await bench.slot(() => firstCall(bench, folder, ourCap));
    if (ours.status !== "unknown") compare("assign", ours.values);
    if (peers.length > 0) {
      const convert = [...childCommand(bench, "convert"), folder, ...ours.held.map(String)];
      const kind = replyOf<PlainKind>(await bench.slot(() => runProcess(convert)));
      await Promise.all(peers.filter(({ only }) => !only || only === kind).map(runPeer));
    }
  } catch (error) {
    faults.push(`${name}: ${(error as Error).message}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
  return { name, ours, peers: times, notes, faults };
}

async function firstCall(bench: Bench, folder: string, cap: number): Promise<Optimized> {
  const runs: Optimized[] = [];
  do {
    runs.push(replyOf(await runProcess([...childCommand(bench, "optimize"), folder, String(cap)])));
  } while (runs.length < REPEATS.processes && runs[0].seconds < Math.min(cap, REPEATS.below));
  const typical = (key: "reading" | "seconds" | "checking" | "processor" | "peakBytes"): number =>
    median(runs.map((run) => run[key]));
  return {
    ...(runs.find(({ status }) => status === "unknown") ?? runs[0]),
    reading: typical("reading"),
    seconds: typical("seconds"),
    checking: typical("checking"),
    processor: typical("processor"),
    peakBytes: typical("peakBytes"),
  };
}

/** The stated goals' values for a peer's pairs. Throws if the pairs break a rule. */
export function valuesOf(problem: Problem, { status, pairs = [] }: PeerReply): Optimum {
  if (status === "infeasible") return null;
  const selection = Int32Array.from(pairs).sort();
  for (const limit of problem.limits) {
    const { lower, upper, rule } = limit;
    if (rowValues(limit, selection).some((sum, row) => sum < lower[row] || sum > upper[row])) {
      throw new Error(`its pairs break the rule "${problem.rules[rule]}"`);
    }
  }
  return problem.goals
    .filter(({ rule }) => !problem.assumed.includes(rule))
    .map((goal) => inUnits(goal, goalValue(goal, selection)));
}

/** Our solver against glpk.js and HiGHS, each in a process of its own. */
import { type Bench, isSelected, Overrun, runChild } from "../bench.ts";
import {
  divided,
  type Figure,
  geometricMean,
  least,
  median,
  showMemory,
  showRatio,
  showTime,
  tableHead,
  tableRow,
} from "../figures.ts";
import type { Job, PeerAnswer, Solved } from "./child/protocol.ts";
import { INSTANCES, problemOf, RULES } from "./instances.ts";

const PEERS = { glpk: "glpk.js", highs: "HiGHS" } as const;
type Peer = keyof typeof PEERS;

/** Seconds for one peer on one instance. */
const CAP = 30;

/** Seconds past the cap for a peer to load and to notice its limit, before it is killed. */
const GRACE = 10;

/** A first call lasts milliseconds, and the scheduler alone can double that. */
const PROCESSES = 5;

interface PeerRun {
  /** To a proved optimum. Absent if the peer crashed, as `failure` then says. */
  readonly time?: Figure;
  readonly peakBytes?: number;
  readonly failure?: string;
}

interface Speedup {
  readonly name: string;
  readonly first: Figure;
  readonly later: Figure;
}

export async function comparison(bench: Bench): Promise<void> {
  const { print, cap = CAP, timeLimit } = bench;
  const peers = bench.peers ? (Object.keys(PEERS) as Peer[]) : [];
  const names = peers.map((peer) => PEERS[peer]);
  print("## solve against ILP solvers\n");
  print(
    `Our times include the certificate. "Cold" is the first call in a new process, and "warm" the median of the later ones; each is the median of ${PROCESSES} processes. ${RULES}\n`,
  );
  if (bench.peers) {
    print(
      `The peers have a relative gap of 0 and a cap of ${cap} s, and loading them is not counted. A ratio is the better peer's time over ours, and ">" marks a lower bound.\n`,
    );
  }
  print(
    tableHead([
      ...["Instance", "k", "Optimum", "Cold", "Warm", ...names],
      ...(bench.peers ? ["Ratio, cold", "Ratio, warm"] : []),
      ...["Memory", ...names.map((name) => `Memory, ${name}`)],
    ]),
  );

  const speedups: Speedup[] = [];
  const notes: string[] = [];
  for (const instance of INSTANCES.filter(({ name }) => isSelected(bench, name))) {
    const { name } = instance;
    const problem = await problemOf(instance, bench);
    if (!problem) {
      notes.push(`${name} is left out: it needs a folder with ${instance.file?.name}.`);
      continue;
    }
    const { graph, k, source } = problem;
    const ours = runOurs(bench, { graph, limits: [k], timeLimit });
    if (!ours.proved) throw new Error(`${name}: no optimum within ${timeLimit} s at k = ${k}`);
    const runs = peers.map((peer) =>
      runPeer(bench, peer, { graph, limits: [k], timeLimit: cap }, ours),
    );
    notes.push(...runs.flatMap(({ failure }) => (failure ? [`${name} failed in ${failure}`] : [])));
    const speedup = speedupOver(runs, name, ours);
    if (speedup) speedups.push(speedup);
    const ratios = speedup ? [speedup.first, speedup.later].map(showRatio) : ["-", "-"];
    print(
      tableRow([
        ...[`${name} (${source})`, String(k), String(ours.red)],
        ...[ours.first, ours.later].map((value) => showTime({ value })),
        ...runs.map(({ time }) => (time ? showTime(time) : "failed")),
        ...(bench.peers ? ratios : []),
        ...[ours, ...runs].map(({ peakBytes }) => (peakBytes ? showMemory(peakBytes) : "-")),
      ]),
    );
  }
  print("");
  for (const line of [...summary(speedups), ...notes]) print(`- ${line}`);
}

/** Throws unless the peer's answer fits ours, which `verify` has accepted as the optimum. */
export function checkPeer(peer: string, { status, red }: PeerAnswer, optimum: number | null): void {
  const fits =
    status === "unknown" ? (red ?? 0) <= (optimum ?? 0) : status === "optimal" && red === optimum;
  if (!fits) {
    throw new Error(`${peer} says ${status} with ${red ?? "no"} red edges, against our ${optimum}`);
  }
}

function runOurs(bench: Bench, job: Job): Solved {
  const runs = Array.from({ length: PROCESSES }, () => runChild(bench, "ours", job));
  return {
    ...(runs.find(({ proved }) => !proved) ?? runs[0]),
    first: median(runs.map(({ first }) => first)),
    later: median(runs.map(({ later }) => later)),
  };
}

function runPeer(bench: Bench, peer: Peer, job: Job, ours: Solved): PeerRun {
  const cap = job.timeLimit;
  let answer: PeerAnswer;
  try {
    answer = runChild(bench, peer, job, cap + GRACE);
  } catch (error) {
    if (error instanceof Overrun) return { time: { value: cap, atLeast: true } };
    return { failure: error instanceof Error ? error.message : String(error) };
  }
  checkPeer(PEERS[peer], answer, ours.red);
  const { status, seconds, peakBytes } = answer;
  const atLeast = status !== "optimal" || seconds > cap;
  return { time: { value: Math.min(seconds, cap), atLeast }, peakBytes };
}

function speedupOver(runs: readonly PeerRun[], name: string, ours: Solved): Speedup | undefined {
  const times = runs.flatMap(({ time }) => time ?? []);
  if (times.length === 0) return undefined;
  const better = least(times);
  return { name, first: divided(better, ours.first), later: divided(better, ours.later) };
}

function summary(speedups: readonly Speedup[]): string[] {
  if (speedups.length === 0) return [];
  return (["first", "later"] as const).map((call) => {
    const ratios = speedups.map((speedup) => speedup[call]);
    const worst = least(ratios);
    return `${call === "first" ? "Cold" : "Warm"}: geometric mean of ${ratios.length} ratios ${showRatio(geometricMean(ratios))}, worst ${showRatio(worst)} (${speedups[ratios.indexOf(worst)].name}).`;
  });
}

/** Races as the rows of a table, printed in order as they end. */
import pLimit from "p-limit";
import { showOptimum } from "../../problem-folder.ts";
import type { Bench } from "../bench.ts";
import {
  type Figure,
  least,
  showCount,
  showMemory,
  showRatio,
  showTime,
  tableHead,
  tableRow,
} from "../figures.ts";
import type { Peer } from "./peers.ts";
import { type Entry, type Race, race } from "./race.ts";

export async function* runRaces(
  bench: Bench,
  entries: readonly Entry[],
  peers: readonly Peer[],
  cap: number,
): AsyncIterable<Race> {
  // Few at a time, or every problem's files would be on the disk before the first row is printed.
  const limit = pLimit(bench.jobs ?? 1);
  yield* entries.map((entry) => limit(() => race(bench, entry, peers, cap)));
}

/** The table of our time beside the ILP solvers'. */
export async function raceIlpSolvers(
  bench: Bench,
  entries: readonly Entry[],
  peers: readonly Peer[],
  cap: number,
): Promise<Race[]> {
  const solvers = peers.filter(({ only }) => !only);
  bench.print(
    tableHead([
      ...["Problem", "Pairs", "Optimum", "assign", ...solvers.map(({ name }) => name)],
      ...["Ratio", "verify", "Reading", "Memory"],
    ]),
  );
  const races: Race[] = [];
  for await (const race of runRaces(bench, entries, peers, cap)) {
    races.push(race);
    const { name, ours } = race;
    if (!ours) continue;
    bench.print(
      tableRow([
        ...[
          name,
          showCount(ours.pairCount),
          ours.status === "unknown" ? "not proved" : showOptimum(ours.values),
        ],
        showOurs(race),
        ...solvers.map((peer) => showPeer(race, peer)),
        showLead(race, betterIlpTime(race)),
        ...[ours.checking, ours.reading].map((value) => showTime({ value })),
        showMemory(ours.peakBytes),
      ]),
    );
  }
  bench.print("");
  return races;
}

export function betterIlpTime({ peers }: Race): Figure | undefined {
  const times = [...peers].flatMap(([{ only }, time]) =>
    only || typeof time === "string" ? [] : [time],
  );
  return times.length > 0 ? least(times) : undefined;
}

export function showOurs({ ours }: Race): string {
  return ours ? showTime({ value: ours.seconds, atLeast: ours.status === "unknown" }) : "failed";
}

export function showPeer({ peers }: Race, peer: Peer): string {
  const time = peers.get(peer) ?? "-";
  return typeof time === "string" ? time : showTime(time);
}

/** A peer's time over ours. If both were stopped, nothing is known. */
export function showLead({ ours }: Race, time: Figure | undefined): string {
  if (!ours || !time) return "-";
  const ratio = showRatio({ ...time, value: time.value / ours.seconds });
  if (ours.status !== "unknown") return ratio;
  return time.atLeast ? "-" : `< ${ratio}`;
}

/** Prints what is missing and what failed. Throws if an answer was wrong. */
export function printMishaps(
  { print }: Bench,
  races: readonly Race[],
  peers: readonly Peer[],
): void {
  for (const { name, run, needs } of peers) {
    if (!run) print(`- ${name} is missing: it needs ${needs}.`);
  }
  for (const { notes } of races) for (const note of notes) print(`- ${note}`);
  const faults = races.flatMap(({ faults }) => faults);
  if (faults.length > 0) throw new Error(faults.join(" "));
}

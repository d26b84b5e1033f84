/** `assign` against the best native solvers, with a ratio for each class of problem, won or lost. */
import { knownOptima, writeProblem } from "../../problem-folder.ts";
import { type Bench, isSelected } from "../bench.ts";
import {
  divided,
  type Figure,
  geometricMean,
  least,
  showCount,
  showRatio,
  showTime,
  tableHead,
  tableRow,
} from "../figures.ts";
import type { Optimized } from "./child/protocol.ts";
import { hardEntries } from "./hard.ts";
import { nativeSolvers } from "./peers.ts";
import { type Entry, type Race, race } from "./race.ts";
import { betterIlpTime, printMishaps, showPeer } from "./standings.ts";

/** Processor seconds for one peer on one problem. */
const CAP = 30;

export async function classes(bench: Bench): Promise<void> {
  const { print, seed, timeLimit, cap = CAP } = bench;
  const known = [bench.problems, bench.budgets].flatMap((folder) =>
    folder
      ? [...knownOptima(folder)].map(
          ([name, optimum]): Entry => ({
            name,
            optimum,
            write: (scratch) => writeProblem(folder, name, scratch),
          }),
        )
      : [],
  );
  const entries = [...known, ...hardEntries(seed)].filter(({ name }) => isSelected(bench, name));
  const peers = await nativeSolvers(bench);
  print("## assign against native solvers\n");
  print(
    `Processor seconds to a proved answer, without reading the input. Ours are the first calls of \`optimize\` and \`verify\` in a new process, on all its threads. A peer has one thread, and is stopped at ${cap} s or at the time of a quicker peer. A ratio is the best peer's time over ours.\n`,
  );
  print(tableHead(["Problem", "Pairs", "Ours", ...peers.map(({ name }) => name), "Ratio"]));
  const races: Race[] = [];
  for (const entry of entries) {
    const own = await race(bench, entry, peers, cap, timeLimit);
    races.push(own);
    if (!own.ours) continue;
    const { pairCount, processor, status } = own.ours;
    const ours = showTime({ value: processor, atLeast: status === "unknown" });
    const ratio = ratioOf(own);
    const times = peers.map((peer) => showPeer(own, peer));
    print(
      tableRow([own.name, showCount(pairCount), ours, ...times, ratio ? showRatio(ratio) : "-"]),
    );
  }
  print(`\n${byClass(races)}\n`);
  printMishaps(bench, races, peers);
}

/** Undefined unless we have a proof. */
function ratioOf(own: Race): Figure | undefined {
  const peer = betterIlpTime(own);
  const isProved = own.ours !== undefined && own.ours.status !== "unknown";
  return peer && isProved ? divided(peer, own.ours.processor) : undefined;
}

/** By what our search needed, before it drew among ties. */
function classOf({ pool, parts: all }: Optimized): string {
  const parts = all.includes("ties") ? all.slice(0, all.indexOf("ties")) : all;
  if (pool) return "One pool";
  if (parts.some((part) => part.startsWith("budgets"))) return "A budget for everyone";
  if (parts.includes("mixtures") || parts.includes("linear programs"))
    return "Several quotas or budgets";
  return "A flow, and one quota or budget at most";
}

/** A problem that we did not prove is in no mean, and is lost if a peer proved it. */
export function byClass(races: readonly Race[]): string {
  const timed = races.filter(({ ours }) => ours);
  const nameOf = ({ ours }: Race): string => classOf(ours as Optimized);
  const rows = [...new Set(timed.map(nameOf))].map((name) => {
    const members = timed.filter((own) => nameOf(own) === name);
    const ratios = members.flatMap((own) => ratioOf(own) ?? []);
    const lost = members.filter((own) => {
      const peer = betterIlpTime(own);
      return peer && !peer.atLeast && (ratioOf(own)?.value ?? 0) < 1;
    });
    const figures =
      ratios.length > 0 ? [geometricMean(ratios), least(ratios)].map(showRatio) : ["-", "-"];
    const proved = members.filter(({ ours }) => ours?.status !== "unknown");
    return tableRow([
      name,
      ...[members, proved, lost].map(({ length }) => `${length}`),
      ...figures,
    ]);
  });
  const head = tableHead(["Class", "Problems", "Proved", "Lost", "Geometric mean", "Worst"]);
  return [head, ...rows].join("\n");
}

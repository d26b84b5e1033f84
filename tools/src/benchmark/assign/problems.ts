/** `assign` against ILP solvers and specialists, on a folder of problems with known optima. */
import { knownOptima, writeProblem } from "../../problem-folder.ts";
import { type Bench, childCommand, isSelected } from "../bench.ts";
import {
  divided,
  geometricMean,
  least,
  median,
  showRatio,
  showTime,
  tableHead,
  tableRow,
} from "../figures.ts";
import { replyOf, runProcess } from "../process.ts";
import { ilpSolvers, specialists } from "./peers.ts";
import type { Entry, Race } from "./race.ts";
import {
  betterIlpTime,
  printMishaps,
  raceIlpSolvers,
  showLead,
  showOurs,
  showPeer,
} from "./standings.ts";

/** Seconds for one solver on one problem. */
const CAP = 60;
/** A problem is large if the better ILP solver needs more seconds than this. */
const LARGE = 5;

export async function knownProblems(bench: Bench): Promise<void> {
  const { print, problems: folder, cap = CAP } = bench;
  print("## assign against other solvers\n");
  if (!folder) return print("Left out: this section needs --problems FOLDER.");
  const entries = [...knownOptima(folder)]
    .filter(([name]) => isSelected(bench, name))
    .map(
      ([name, optimum]): Entry => ({
        name,
        optimum,
        write: (scratch) => writeProblem(folder, name, scratch),
      }),
    );
  const peers = [...(await ilpSolvers(bench)), ...(await specialists(bench))];
  const loading = await timeToLoadHighs(bench);
  print(
    `Time to a proved answer, without reading the input, with a relative gap of 0 and a cap of ${cap} s. Ours is the first call of \`optimize\` in a new process. It includes the certificate, and loading \`highs\` where that is needed. A ratio is the better peer's time over ours, and ">" marks a lower bound.\n`,
  );
  const races = await raceIlpSolvers(bench, entries, peers, cap);
  printSpecialists(bench, races);
  print(`- Loading \`highs\` takes ${showTime({ value: loading })}.`);
  for (const line of summary(races)) print(`- ${line}`);
  printMishaps(bench, races, peers);
}

async function timeToLoadHighs(bench: Bench): Promise<number> {
  const times: number[] = [];
  while (times.length < 5) times.push(replyOf(await runProcess(childCommand(bench, "load-highs"))));
  return median(times);
}

function printSpecialists({ print }: Bench, races: readonly Race[]): void {
  const rows = races.flatMap((race) =>
    [...race.peers]
      .filter(([{ only }]) => only)
      .map(([peer, time]) => [
        ...[race.name, peer.name, showOurs(race)],
        ...[showPeer(race, peer), showLead(race, typeof time === "string" ? undefined : time)],
      ]),
  );
  if (rows.length === 0) return;
  print(tableHead(["Problem", "Specialist", "assign", "Its time", "Ratio"]));
  for (const row of rows) print(tableRow(row));
  print("");
}

export function summary(races: readonly Race[]): string[] {
  const proved = races.flatMap((race) =>
    race.ours && race.ours.status !== "unknown"
      ? [{ name: race.name, ...race.ours, peer: betterIlpTime(race) }]
      : [],
  );
  const timed = proved.flatMap(({ peer, ...rest }) => (peer ? [{ peer, ...rest }] : []));
  const large = timed.filter(({ peer }) => peer.value > LARGE);
  const lost = timed.filter(({ peer, seconds }) => !peer.atLeast && peer.value < seconds);
  const lines: string[] = [];
  if (large.length > 0) {
    const ratios = large.map(({ peer, seconds }) => divided(peer, seconds));
    const worst = least(ratios);
    lines.push(
      `Where the better ILP solver needs more than ${LARGE} s: geometric mean of ${ratios.length} ratios ${showRatio(geometricMean(ratios))}, worst ${showRatio(worst)} (${large[ratios.indexOf(worst)].name}).`,
    );
  }
  for (const { name, peer, seconds } of lost) {
    lines.push(
      `On ${name} an ILP solver is faster, by ${showTime({ value: seconds - peer.value })}.`,
    );
  }
  for (const { name, ours } of races) {
    if (ours?.status === "unknown") lines.push(`${name} was not proved, and is in no mean.`);
  }
  if (proved.length > 0) {
    const shares = proved.map(({ checking, seconds }) => checking / seconds);
    const most = Math.max(...shares);
    lines.push(
      `The time of \`verify\` over that of \`optimize\`: median ${showRatio({ value: median(shares) })}, highest ${showRatio({ value: most })} (${proved[shares.indexOf(most)].name}).`,
    );
  }
  return lines;
}

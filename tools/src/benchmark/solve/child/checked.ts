/** Times one method at each k, and its check, in processor time. Throws at a rejected answer. */
import { approximate } from "@exact-matching/approx";
import { verify } from "@exact-matching/certificate";
import { solve } from "@exact-matching/exact";
import { median } from "../../figures.ts";
import { type Checked, readJob, reply } from "./protocol.ts";

/** Repetition ends after this many rounds or this many seconds. */
const ROUNDS = { count: 9, seconds: 6 };

const { graph, limits, timeLimit, method } = readJob();

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function solveAndCheck(k: number): Promise<Checked> {
  const started = processorSeconds();
  const result = await (method === "approx" ? approximate : solve)(graph, k, { timeLimit });
  const solved = processorSeconds();
  const verdict = verify(graph, result);
  const checked = processorSeconds();
  if (!verdict.accepted) throw new Error(`k = ${k}: verify rejects: ${verdict.reason}`);
  const notes = [
    "stopped" in result && result.stopped,
    result.errorBound !== undefined && "determinant",
    result.status === "approximate" && result.guarantee === "theorem-1" && result.guarantee,
  ];
  return {
    outcome: [result.status, ...notes.filter(Boolean)].join(", "),
    solve: solved - started,
    verify: checked - solved,
  };
}

// The values of k take turns, so that none is measured in a warmer process than another.
const rounds: Checked[][] = [];
for (
  const end = processorSeconds() + ROUNDS.seconds;
  rounds.length < ROUNDS.count && processorSeconds() < end;
) {
  const round: Checked[] = [];
  for (const k of limits) round.push(await solveAndCheck(k));
  rounds.push(round);
}
const warm = rounds.length > 1 ? rounds.slice(1) : rounds;
reply<"checked">({
  first: rounds[0][0],
  later: rounds[0].map(({ outcome }, at) => ({
    outcome,
    solve: median(warm.map((round) => round[at].solve)),
    verify: median(warm.map((round) => round[at].verify)),
  })),
});

/** CBC on the LP files that `--export` writes, one goal after the other. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runProcess } from "../process.ts";
import { FILES, type PeerReply } from "./child/protocol.ts";

/** Into a pipe CBC writes only when it ends, unless `stdbuf` makes it write each line. */
export const CBC: readonly string[] = ["stdbuf", "-oL", "cbc"];

export async function runCbc(folder: string, cap: number): Promise<PeerReply> {
  let seconds = 0;
  for (let goal = 0; ; goal++) {
    const answer = await solveFile(join(folder, FILES.model(goal)), Math.max(0, cap - seconds));
    seconds += answer.seconds;
    const isLast = !existsSync(join(folder, FILES.model(goal + 1)));
    if (isLast || answer.status !== "optimal") return { ...answer, seconds };
  }
}

async function solveFile(model: string, cap: number): Promise<PeerReply> {
  const solution = `${model}.solution`;
  const settings = `-ratioGap 0 -timeMode elapsed -seconds ${cap} -solve -solution`.split(" ");
  // It acts on its arguments in order, so it has read the file when it confirms a setting.
  const ending = await runProcess([...CBC, model, ...settings, solution], {
    ready: /^seconds was changed/,
    cap,
  });
  if (ending.killed) return { status: "unknown", seconds: cap };
  // Its own time is rounded to hundredths of a second, and ours includes writing the solution.
  const own = /^Time \(Wallclock seconds\):\s*(\S+)/m.exec(ending.lines.join("\n"))?.[1];
  const seconds = Math.min(ending.seconds ?? cap, Number(own ?? Infinity) + 0.005);
  return { ...readSolution(readFileSync(solution, "utf8")), seconds };
}

/** A line with the status, then for each variable its number, name, value and cost. */
function readSolution(text: string): Omit<PeerReply, "seconds"> {
  if (/^(Integer )?infeasible/i.test(text)) return { status: "infeasible" };
  if (!text.startsWith("Optimal")) return { status: "unknown" };
  const pairs = [...text.matchAll(/^\s*\d+ x(\d+)\s+(\S+)/gm)]
    .filter(([, , value]) => Number(value) > 0.5)
    .map(([, pair]) => Number(pair));
  return { status: "optimal", pairs };
}

/** The solvers that `assign` is measured against, and how to find and run each. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Bench, childCommand } from "../bench.ts";
import { replyOf, runProcess, succeeds } from "../process.ts";
import { CBC, runCbc } from "./cbc.ts";
import { FILES, type PeerReply } from "./child/protocol.ts";
import type { PlainKind } from "./plain.ts";

/** Solves the problem in a job's folder, for up to `cap` seconds. */
type Run = (folder: string, cap: number) => Promise<PeerReply>;

export interface Peer {
  readonly name: string;
  /** A specialist takes only this kind of problem. An ILP solver takes all. */
  readonly only?: NonNullable<PlainKind>;
  /** Absent if this machine does not have the peer. */
  readonly run?: Run;
  /** What to install. */
  readonly needs: string;
}

const PYTHONS = ["python3", "/usr/bin/python3"];

export async function ilpSolvers(bench: Bench): Promise<Peer[]> {
  if (!bench.peers) return [];
  return [
    { name: "HiGHS", run: inNode(bench, "whole-model"), needs: "highs from npm" },
    {
      name: "CBC",
      run: (await succeeds([...CBC, "-quit"])) ? runCbc : undefined,
      needs: "cbc (coinor-cbc) and stdbuf",
    },
  ];
}

/** A processor second may take this long on a busy machine. */
const CROWDING = 20;

/** In processor seconds. Only the best of them counts, so each is stopped at the best time so far. */
export async function nativeSolvers(bench: Bench): Promise<Peer[]> {
  if (!bench.peers) return [];
  const bestIn = new Map<string, number>();
  const peers: Peer[] = [];
  for (const [name, module, needs] of [
    ["HiGHS", "highspy", "highspy"],
    ["SCIP", "pyscipopt", "pyscipopt"],
    ["CP-SAT", "ortools.sat.python.cp_model", "ortools"],
  ]) {
    const python = await pythonWith(bench, module);
    const run: Run = async (folder, most) => {
      const cap = bestIn.get(folder) ?? most;
      const command = [python as string, source("native.py"), name, folder, String(cap)];
      const ending = await runProcess(command, { ready: /^ready$/, cap: CROWDING * most });
      if (ending.killed) return { status: "unknown", seconds: cap };
      const answer = replyOf<PeerReply>(ending);
      bestIn.set(folder, Math.min(cap, answer.seconds));
      return answer;
    };
    peers.push({ name, run: python ? run : undefined, needs: `a --python with ${needs}` });
  }
  return peers;
}

export async function specialists(bench: Bench): Promise<Peer[]> {
  if (!bench.peers) return [];
  return [
    {
      name: "munkres",
      only: "two sides",
      run: inNode(bench, "munkres"),
      needs: "munkres from npm",
    },
    { name: "SciPy", only: "two sides", run: await findScipy(bench), needs: "python3 with SciPy" },
    { name: "LEMON", only: "pool", run: await buildLemon(bench), needs: "g++ and liblemon-dev" },
  ];
}

function inNode(bench: Bench, child: "whole-model" | "munkres"): Run {
  return speaking((folder, cap) => [...childCommand(bench, child), folder, String(cap)]);
}

/** A peer that keeps to child/protocol.ts. */
function speaking(command: (folder: string, cap: number) => string[]): Run {
  return async (folder, cap) => {
    const ending = await runProcess(command(folder, cap), {
      ready: /^ready$/,
      cap,
    });
    return ending.killed ? { status: "unknown", seconds: cap } : replyOf(ending);
  };
}

async function pythonWith({ python = [] }: Bench, module: string): Promise<string | undefined> {
  for (const program of [...python, ...PYTHONS])
    if (await succeeds([program, "-c", `import ${module}`])) return program;
  return undefined;
}

async function findScipy(bench: Bench): Promise<Run | undefined> {
  const python = await pythonWith(bench, "scipy.optimize");
  if (!python) return undefined;
  return speaking((folder) => [python, source("linear_sum.py"), join(folder, FILES.plain)]);
}

async function buildLemon({ scratch }: Bench): Promise<Run | undefined> {
  const driver = join(scratch, "lemon");
  const compile = ["g++", "-O3", "-DNDEBUG", source("lemon.cpp"), "-llemon", "-o", driver];
  if (!(await succeeds(compile))) return undefined;
  return speaking((folder) => [driver, join(folder, FILES.plain)]);
}

function source(name: string): string {
  return fileURLToPath(new URL(`child/${name}`, import.meta.url));
}

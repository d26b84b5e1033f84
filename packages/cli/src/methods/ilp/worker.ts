/** The thread in which GLPK runs. It makes one call of the oracle and ends. */
import { parentPort, workerData } from "node:worker_threads";
import { solveIlp, solvePoolIlp, solveProblemIlp } from "@exact-matching/oracle";
import type { Solver } from "./thread.ts";

const solvers = { solveIlp, solvePoolIlp, solveProblemIlp };
const { solver, args }: { solver: Solver; args: unknown[] } = workerData;
parentPort?.postMessage(await Reflect.apply(solvers[solver], undefined, args));

/** The thread in which GLPK runs. It makes one call of the oracle and ends. */
import { parentPort, workerData } from "node:worker_threads";
import type { Oracle } from "@exact-matching/engine/internal/answer";
import { solveIlp, solvePoolIlp, solveProblemIlp } from "@exact-matching/oracle";

const solvers: Oracle = { solveIlp, solvePoolIlp, solveProblemIlp };
const { solver, args }: { solver: keyof Oracle; args: unknown[] } = workerData;
parentPort?.postMessage(await Reflect.apply(solvers[solver], undefined, args));

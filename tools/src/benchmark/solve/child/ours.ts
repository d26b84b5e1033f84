import { measureSolve } from "./measure-solve.ts";
import { readJob, reply } from "./protocol.ts";

const { graph, limits, timeLimit } = readJob();
reply<"ours">(await measureSolve(graph, limits[0], timeLimit));

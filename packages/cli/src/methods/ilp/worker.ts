/** The thread in which GLPK runs. It answers one request and ends. */
import { parentPort, workerData } from "node:worker_threads";
import { graphFromArrays } from "@exact-matching/core";
import { solveIlp } from "@exact-matching/oracle";
import type { IlpRequest } from "./thread.ts";

const { arrays, k, options }: IlpRequest = workerData;
parentPort?.postMessage(await solveIlp(graphFromArrays(arrays), k, options));

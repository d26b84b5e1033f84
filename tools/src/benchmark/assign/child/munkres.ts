import { munkres } from "munkres";
import { timed } from "../../gauges.ts";
import { costs } from "../plain.ts";
import { type PeerReply, readArguments, reply, savedProblem } from "./protocol.ts";

const problem = savedProblem(readArguments().folder);
const { leftNames, rightNames, left, right } = problem;
const matrix = leftNames.map(() => new Float64Array(rightNames.length).fill(Infinity));
const pairAt = leftNames.map(() => new Int32Array(rightNames.length).fill(-1));
costs(problem).forEach((cost, pair) => {
  matrix[left[pair]][right[pair]] = cost;
  pairAt[left[pair]][right[pair]] = pair;
});

console.log("ready");
const { value: cells, seconds } = await timed(() => munkres(matrix));
const pairs = cells.map(([row, column]) => pairAt[row][column]);
reply<PeerReply>({ status: pairs.includes(-1) ? "infeasible" : "optimal", pairs, seconds });

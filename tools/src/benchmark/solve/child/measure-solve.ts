import { verify } from "@exact-matching/certificate";
import type { Graph, Result } from "@exact-matching/core";
import { solve } from "@exact-matching/exact";
import { medianTime, peakBytes, timed } from "../../gauges.ts";
import type { Solved } from "./protocol.ts";

/** Times `solve`, which builds the certificate, and `verify`. Throws at a wrong answer. */
export async function measureSolve(graph: Graph, k: number, timeLimit: number): Promise<Solved> {
  const call = (): Promise<Result> => solve(graph, k, { timeLimit });
  const { value: result, seconds: first } = await timed(call);
  const peak = peakBytes();
  const proved = result.status === "optimal";
  if (result.status === "infeasible") throw new Error(`k = ${k}: ${result.explanation}`);

  const repeated = ({ status, red }: Result): void => {
    if (status !== "optimal" || red !== result.red) {
      throw new Error(`k = ${k}: optimal with ${result.red} at first, then ${status} with ${red}`);
    }
  };
  const later = proved ? await medianTime(call, repeated) : first;
  const verifying = await medianTime(
    () => verify(graph, result),
    (verdict) => {
      if (!verdict.accepted) throw new Error(`k = ${k}: verify rejects: ${verdict.reason}`);
    },
  );
  const deterministic = result.errorBound === undefined;
  return {
    proved,
    red: result.red,
    deterministic,
    first,
    later,
    verify: verifying,
    peakBytes: peak,
  };
}

import { verifyAsync } from "@exact-matching/certificate";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { type ReadOptions, readResult, writeJson } from "@exact-matching/io";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { load, loadGraph, STDIN } from "../files/input.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { note, print, printChunks } from "../terminal/print.ts";
import { withProgress } from "../terminal/progress.ts";

export interface VerifyFlags extends ReadOptions {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export async function verifyCommand(
  file: string,
  resultFile: string,
  { json, timeLimit, ...readOptions }: VerifyFlags,
): Promise<number> {
  if (file === STDIN && resultFile === STDIN) {
    throw new UsageError("the graph and the result cannot both come from standard input");
  }
  const { graph, reading } = await loadGraph(file, readOptions);
  const result = await load(resultFile, readResult);
  const verdict = await interruptible((signal) =>
    withProgress((onProgress) => verifyAsync(graph, result, { timeLimit, signal, onProgress })),
  );
  if (json) {
    note(...reading);
    await printChunks(writeJson(verdict));
  } else if (verdict.accepted === null) {
    await print([`Not checked to the end. ${explainStop(verdict.stopped)}`, ...reading]);
  } else if (verdict.accepted) {
    await print(["Accepted.", ...verdict.established.map((fact) => `  ${fact}`), ...reading]);
  } else {
    await print([`Rejected: ${verdict.reason}`, ...reading]);
  }
  if (verdict.accepted === null) return EXIT.unknown;
  return verdict.accepted ? EXIT.yes : EXIT.no;
}

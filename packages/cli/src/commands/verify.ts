import { verify } from "@exact-matching/certificate";
import { type ReadOptions, readResult, writeJson } from "@exact-matching/io";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { load, loadGraph, STDIN } from "../files/input.ts";
import { note, print, printChunks } from "../terminal/print.ts";

export interface VerifyFlags extends ReadOptions {
  readonly json?: boolean;
}

export async function verifyCommand(
  file: string,
  resultFile: string,
  { json, ...readOptions }: VerifyFlags,
): Promise<number> {
  if (file === STDIN && resultFile === STDIN) {
    throw new UsageError("the graph and the result cannot both come from standard input");
  }
  const { graph, reading } = await loadGraph(file, readOptions);
  const verdict = verify(graph, await load(resultFile, readResult));
  if (json) {
    note(...reading);
    await printChunks(writeJson(verdict));
  } else if (verdict.accepted) {
    await print(["Accepted.", ...verdict.established.map((fact) => `  ${fact}`), ...reading]);
  } else {
    await print([`Rejected: ${verdict.reason}`, ...reading]);
  }
  return verdict.accepted ? EXIT.yes : EXIT.no;
}

import type { StoppedCheck, Verdict } from "@exact-matching/certificate";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { loadClaim } from "@exact-matching/engine/internal/claim";
import { readSource, whole } from "@exact-matching/engine/internal/input";
import { readResult } from "@exact-matching/io";
import { paragraphs } from "../answers/layout.ts";
import { EXIT } from "../exit/codes.ts";
import { checkInputs, type InputFlags, open, openOptions } from "../files/input.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface VerifyFlags extends InputFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

export async function verifyCommand(
  file: string,
  resultFile: string,
  flags: VerifyFlags,
): Promise<number> {
  checkInputs(flags, file, resultFile);
  const result = await readSource(await open(resultFile), (content) => readResult(whole(content)));
  const [source, options] = [await open(file), await openOptions(flags)];
  const { terms, remarks, check } = await withProgress((onProgress) =>
    loadClaim(source, result, { ...options, onProgress }),
  );
  const { timeLimit } = flags;
  const verdict = await interruptible((signal) =>
    withProgress((onProgress) => check({ timeLimit, signal, onProgress })),
  );
  if (flags.json) await printJson(verdict, remarks, terms);
  else
    await printAnswer(
      paragraphs(verdictLines(verdict, Object(result)), terms, remarks.notes),
      remarks,
    );
  if (verdict.accepted === null) return EXIT.unknown;
  return verdict.accepted ? EXIT.yes : EXIT.no;
}

function verdictLines(verdict: Verdict | StoppedCheck, result: object): string[] {
  if (verdict.accepted === null) return [`Not checked to the end. ${explainStop(verdict.stopped)}`];
  if (!verdict.accepted) return [`Rejected: ${verdict.reason}`];
  const facts =
    verdict.established.length > 0 ? verdict.established : ["The result claims nothing."];
  const labels = ["method", "explanation", "assumed", "stopped"].filter((label) => label in result);
  const fields = [...labels, ...(verdict.unchecked ?? [])];
  const unread = fields.length > 0 ? [`Not checked: ${fields.join(", ")}.`] : [];
  return ["Accepted.", ...[...facts, ...unread].map((fact) => `  ${fact}`)];
}

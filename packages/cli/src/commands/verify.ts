import { type StoppedCheck, type Verdict, verifyAsync } from "@exact-matching/certificate";
import type { Graph, Pool, Problem } from "@exact-matching/core";
import { explainStop } from "@exact-matching/core/internal/conclusion";
import { readResult } from "@exact-matching/io";
import { paragraphs } from "../answers/layout.ts";
import { EXIT } from "../exit/codes.ts";
import { UsageError } from "../exit/usage-error.ts";
import { loadCertifiedGraph } from "../files/certified-graph.ts";
import type { GraphFlags } from "../files/graph.ts";
import { checkInputs, displayName, load } from "../files/input.ts";
import type { Remarks } from "../files/remarks.ts";
import { printAnswer, printJson } from "../terminal/answer.ts";
import { interruptible } from "../terminal/interrupt.ts";
import { withProgress } from "../terminal/progress.ts";

export interface VerifyFlags extends GraphFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
}

/** A result chooses its question, so the answer must show what that was. */
interface Question {
  readonly subject: Graph | Pool | Problem;
  readonly terms: readonly string[];
  readonly remarks: Remarks;
}

/** Of a result that has not been checked yet. */
type Fields = Readonly<Record<string, unknown>>;

export async function verifyCommand(
  file: string,
  resultFile: string,
  flags: VerifyFlags,
): Promise<number> {
  checkInputs(file, [resultFile], flags.table);
  const result = await load(resultFile, (bytes) => readResult(bytes));
  const { subject, terms, remarks } = await questionOf(
    Object(result),
    displayName(resultFile),
    file,
    flags,
  );
  const { timeLimit } = flags;
  const verdict = await interruptible((signal) =>
    withProgress((onProgress) => verifyAsync(subject, result, { timeLimit, signal, onProgress })),
  );
  if (flags.json) await printJson(verdict, remarks, terms);
  else await printAnswer(paragraphs(verdictLines(verdict), terms, remarks.notes), remarks);
  if (verdict.accepted === null) return EXIT.unknown;
  return verdict.accepted ? EXIT.yes : EXIT.no;
}

async function questionOf(
  result: Fields,
  name: string,
  file: string,
  flags: VerifyFlags,
): Promise<Question> {
  if (result.version === 2 && "points" in result) {
    throw new UsageError(
      `${name} is a trade-off, which has no proof. For that of one point, give its rule to assign`,
    );
  }
  const pool = flags.pool || (result.version === 2 && result.pool === true);
  const terms = pool ? ["Both columns are taken as one pool of names."] : [];
  if (result.version !== 2 || "k" in result) {
    const { graph, remarks } = await loadCertifiedGraph(file, result, { ...flags, pool });
    return { subject: graph, terms, remarks };
  }
  if (flags.redWhere !== undefined) {
    throw new UsageError(`--red-where is for a result of solve, and ${name} is one of assign`);
  }

  const { loadStatedProblem } = await import("../files/stated-problem.ts");
  const { problem, remarks } = await loadStatedProblem(file, result, name, { ...flags, pool });
  if (problem.empty !== undefined) terms.push(`Empty cells count as ${problem.empty}.`);
  const listed = problem.rules.map((rule) => `  ${rule}`);
  return {
    subject: problem,
    terms: ["The rules, as the result states them:", ...listed, ...terms],
    remarks,
  };
}

function verdictLines(verdict: Verdict | StoppedCheck): string[] {
  if (verdict.accepted === null) return [`Not checked to the end. ${explainStop(verdict.stopped)}`];
  if (!verdict.accepted) return [`Rejected: ${verdict.reason}`];
  const facts =
    verdict.established.length > 0 ? verdict.established : ["The result claims nothing."];
  return ["Accepted.", ...facts.map((fact) => `  ${fact}`)];
}

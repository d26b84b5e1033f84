import {
  type StoppedCheck,
  type Verdict,
  type VerifyOptions,
  verify,
} from "@exact-matching/certificate";
import { ArgumentError, type Assignment, InputError, type Table } from "@exact-matching/core";
import { tableFromMatrix } from "@exact-matching/rules";
import { loadClaim } from "../answer/verify.ts";
import type { GraphInputOptions, Input, InputOptions, Pairs } from "../input/options.ts";
import { asStated, readingIn, type StatedReading } from "../input/stated-reading.ts";
import { strayWhy, withWhy } from "../question/why.ts";
import { type Matrix, type MatrixResult, matrixSolution } from "./matrix.ts";
import { admitted } from "./options.ts";
import { buildProblem, notesOf } from "./problem.ts";

/**
 * Checks a result of `assign` or `solve` against its files, read as the result says. The question
 * comes from the result too, so `notes` spell it out: see that it is the one that you meant.
 */
export async function verifyResult(
  input: Input,
  result: unknown,
  options: GraphInputOptions & VerifyOptions = {},
): Promise<(Verdict | StoppedCheck) & { readonly notes: readonly string[] }> {
  const claim = await loadClaim(input, result, {
    ...admitted("verifyResult", options),
    signal: undefined,
  });
  return { ...(await claim.check(options)), notes: [...claim.terms, ...notesOf(claim)] };
}

/**
 * Checks a result of `assign` or `assignMatrix` against its input. The rules, `empty` and `reading`
 * are taken from the result, so see that they are the ones that you meant.
 */
export function verifyAssignment(
  input: Pairs | Table | Matrix,
  result: unknown,
  options: Omit<InputOptions, "empty"> = {},
): Verdict {
  const given = admitted("verifyAssignment", options);
  const claim: Partial<MatrixResult> & { readonly reading?: unknown; readonly why?: object } =
    Object(result);
  const { rules, empty } = claim;
  if (!Array.isArray(rules) || !rules.every((rule) => typeof rule === "string")) {
    return { accepted: false, reason: "rules: expected a list of text" };
  }
  if (empty !== undefined && !Number.isFinite(empty)) {
    return { accepted: false, reason: "empty: expected a number" };
  }
  let reading: StatedReading;
  try {
    reading = readingIn(claim);
  } catch (error) {
    if (error instanceof ArgumentError) return { accepted: false, reason: error.message };
    throw error;
  }
  try {
    const pairs = isMatrix(input) ? tableFromMatrix(input) : input;
    const verdict = verify(
      buildProblem(pairs, rules, { ...asStated(reading, pairs, given), empty }).problem,
      result,
    );
    if (verdict.accepted && claim.why !== undefined) {
      const stray = strayWhy(claim);
      if (stray) return { accepted: false, reason: stray };
      return withWhy(
        verdict,
        verifyAssignment(input, { ...claim.why, reading: claim.reading }, options),
      );
    }
    if (!verdict.accepted || !isMatrix(input)) return verdict;
    const truth = matrixSolution(result as Assignment);
    const wrong = (["entries", "total"] as const).find(
      (field) => field in claim && JSON.stringify(claim[field]) !== JSON.stringify(truth[field]),
    );
    if (wrong) return { accepted: false, reason: `${wrong}: does not follow from the pairs` };
    const { unchecked = [], ...rest } = verdict;
    const still = unchecked.filter((field) => !Object.hasOwn(truth, field));
    return still.length > 0 ? { ...rest, unchecked: still } : rest;
  } catch (error) {
    if (error instanceof InputError) return { accepted: false, reason: error.message };
    throw error;
  }
}

function isMatrix(input: Pairs | Table | Matrix): input is Matrix {
  return Array.isArray(input) && (Array.isArray(input[0]) || ArrayBuffer.isView(input[0]));
}

/** Checks that there is no solution, and all that a result says of why. */
import type { Problem } from "@exact-matching/core";
import {
  culpritOf,
  describeRepair,
  isStated,
  limitOf,
  limitRules,
  loosened,
  premisesOf,
  programOf,
  withOnly,
  withOnlyCulprits,
} from "@exact-matching/core/internal/problem";
import type { Task } from "@exact-matching/core/internal/task";
import { quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";
import { requireFields } from "./fields.ts";
import { refute } from "./refutation.ts";
import { readSelection } from "./solution.ts";

export function* checkInfeasible(whole: Problem, result: Field): Task<string[]> {
  const certificate = result.get("certificate");
  const listed = (key: string): Field[] =>
    result.get(key).present ? [...result.get(key).items()] : [];
  const isNamed = result.get("conflict").present;
  const all = limitRules(whole);
  const conflict = isNamed ? listed("conflict").map((rule) => rule.oneOf(all)) : all;
  const problem = withOnly(whole, conflict);
  const premises = premisesOf(problem, conflict);
  const missing = premises.find((rule) => !conflict.includes(rule));
  if (missing)
    throw result
      .get("conflict")
      .fault(`leaves out ${quote(missing)}, without which its numbers are not all known`);
  const established = [
    `No choice of pairs keeps all the rules${isNamed ? " of the conflict" : ""}.`,
  ];

  const culprits = listed("culprits").map((claim) => {
    const groups = Array.from(claim.get("groups").items(), (group) => group.text());
    const side = claim.get("side").oneOf(["lower", "upper"]);
    const culprit = culpritOf(problem, claim.get("rule").oneOf(conflict), side, groups);
    requireFields(claim, culprit);
    if (premises.includes(culprit.rule))
      throw claim.fault("narrows a rule that the others rest on");
    return culprit;
  });
  yield "checking that there is no solution";
  yield* refute(programOf(withOnlyCulprits(problem, culprits)), [], certificate.get("infeasible"));
  if (culprits.length > 0) established.push("That is so for the named groups alone.");

  if (result.get("minimal").present && result.get("minimal").oneOf([true, false])) {
    for (const [at, spared] of conflict.entries()) {
      yield;
      readSelection(
        withOnly(
          problem,
          conflict.filter((rule) => rule !== spared),
        ),
        certificate.get("spared").at(at),
      );
    }
    established.push("Without any one of these rules, the others can hold.");
  }

  const repairs = listed("repairs");
  let hasMean = false;
  for (const [at, claim] of repairs.entries()) {
    const repair = {
      rule: claim.get("rule").oneOf(conflict),
      side: claim.get("side").oneOf(["lower", "upper", "both"]),
    };
    const proof = certificate.get("repairs").at(at);
    const by = proof.get("by").integer(1);
    const limit = limitOf(problem, repair.rule);
    hasMean ||= limit.kind === "mean";
    if (!isStated(limit, repair.side) || (by > 1 && premises.includes(repair.rule))) {
      throw claim.fault("is about numbers that are too large to be known");
    }
    requireFields(claim, {
      atLeast: undefined,
      atMost: undefined,
      ...describeRepair(problem, repair, by),
    });
    yield "checking the repairs";
    readSelection(loosened(problem, repair, by), proof.get("pairs"));
    if (by > 1)
      yield* refute(programOf(loosened(problem, repair, by - 1)), [], proof.get("refutation"));
  }
  if (repairs.length > 0)
    established.push("Each repair removes the conflict, and no smaller one of its kind does.");
  // A sum is a whole number of units, but a mean may lie between two.
  if (hasMean) established.push("For a mean, only moves by whole units are compared.");
  return established;
}

/** Checks every part of a certificate, whatever the result goes on to claim. */

import type { Cover, Graph } from "@exact-matching/core";
import { explainHall, matchingNoun } from "@exact-matching/core/internal/conclusion";
import { progression } from "@exact-matching/core/internal/count-set";
import type { Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import type { Evidence } from "../claims.ts";
import type { Field } from "../field.ts";
import { checkHall, readVertexCover, type VertexCover } from "./cover.ts";
import { type CheckedMatching, namesOf, readMatching, readVertices } from "./names.ts";
import { perfectForm, renumberedEnds } from "./perfect-form.ts";
import { checkProof, PROOF_PHASE, type Proved } from "./rules/proof.ts";
import { checkTheorem } from "./theorem.ts";

/** The result's own matching may lack up to `spare` pairs. */
export function* checkEvidence(
  graph: Graph,
  cover: Cover,
  result: Field,
  spare: number,
): Task<Evidence> {
  yield "checking the matchings";
  const certificate = result.get("certificate");
  const vertexCover = readVertexCover(graph, cover, certificate.get("vertexCover"));
  const reached: number[] = [];

  function requireEqualSides(place: Field): void {
    if (cover !== "perfect" || graph.leftCount === graph.rightCount) return;
    const sides = `${graph.leftCount} left and ${graph.rightCount} right vertices`;
    throw place.fault(`a graph with ${sides} has no perfect matching`);
  }

  function readAllowed(list: Field, missing: number): CheckedMatching {
    requireEqualSides(list);
    const matching = readMatching(graph, list);
    if (matching.pairs === vertexCover.size) reached.push(matching.red);
    if (matching.pairs >= vertexCover.size - missing) return matching;
    const measure =
      cover === "maximum" ? "the vertex cover allows" : `a ${matchingNoun(graph, cover)} has`;
    throw list.fault(`has ${counted(matching.pairs, "pair")}, but ${measure} ${vertexCover.size}`);
  }

  const matching = result.get("matching");
  const own = matching.value === null ? undefined : readAllowed(matching, spare);
  const witnesses = certificate.get("witnesses");
  for (const witness of witnesses.present ? witnesses.items() : []) {
    readAllowed(witness, 0);
    yield;
  }
  const given = certificate.get("hall");
  const hall = given.present ? checkHall(graph, cover, given) : undefined;

  let proved: Proved = { possible: progression(0, vertexCover.size), randomised: false };
  const counts = certificate.get("counts");
  if (counts.present) {
    requireEqualSides(counts);
    // With too large a vertex cover the mirror form has no perfect matching, and proves anything.
    if (cover === "maximum" && reached.length === 0) {
      throw counts.fault("needs a matching as large as the vertex cover, to show that it is least");
    }
    proved = yield* checkCounts(graph, vertexCover, counts);
  }
  return {
    ...proved,
    ...(hall && { possible: 0n }),
    noun: matchingNoun(graph, cover),
    pairs: vertexCover.size,
    own,
    reached,
    obstacle: { name: "Hall violator", shown: hall && explainHall(graph, cover, hall) },
    theorem: own && ((bound, place) => checkTheorem(graph, vertexCover, own, bound, place)),
  };
}

function* checkCounts(graph: Graph, vertexCover: VertexCover, counts: Field): Task<Proved> {
  yield PROOF_PHASE;
  const [left, right] = (["left", "right"] as const).map((side) => {
    const names = counts.get("vertices").get(side);
    names.list(namesOf(graph, side).length);
    return readVertices(graph, side, names);
  });
  const form = perfectForm(graph, vertexCover);
  const ends = renumberedEnds(form, { left, right });
  const root = { size: form.leftCount, ...ends, weight: new Int32Array(form.red) };
  return yield* checkProof(root, vertexCover.size, counts.get("proof"));
}

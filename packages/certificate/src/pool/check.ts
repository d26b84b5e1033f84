/** The checker of `solve`'s results about a pool. docs/pools.md specifies what it checks. */
import type { Cover, Pool, TutteWitness } from "@exact-matching/core";
import { progression } from "@exact-matching/core/internal/count-set";
import { explainTutte } from "@exact-matching/core/internal/pool";
import type { Task } from "@exact-matching/core/internal/task";
import { counted } from "@exact-matching/core/internal/text";
import type { Proved } from "../bipartite/rules/proof.ts";
import { gather } from "../bipartite/rules/weighted.ts";
import type { Evidence, Tally } from "../claims.ts";
import type { Field } from "../field.ts";
import { checkResult } from "../result.ts";
import type { Acceptance } from "../verdict.ts";
import { type NameReader, nameReaders, readMatching } from "./names.ts";
import type { PoolGraph } from "./rules/graph.ts";
import { checkPoolProof } from "./rules/proof.ts";
import { checkTutte, paddedForm, type Tutte } from "./tutte.ts";

export function* checkPoolResult(pool: Pool, result: Field): Task<Acceptance> {
  const version = result.get("version");
  if (version.value === 1) throw version.fault("this result is about two sides, not one pool");
  version.oneOf([2]);
  result.get("pool").oneOf([true]);
  return yield* checkResult(result, {
    statuses: ["optimal", "approximate", "infeasible", "unknown"],
    covers: ["perfect", "maximum"],
    evidence: (cover) => checkEvidence(pool, cover, result),
  });
}

/** Checks every part of the certificate, whatever the result goes on to claim. */
function* checkEvidence(pool: Pool, cover: Cover, result: Field): Task<Evidence> {
  yield "checking the matchings";
  const certificate = result.get("certificate");
  const reader = nameReaders(pool);
  const given = certificate.get("tutte");
  const tutte = given.present ? checkTutte(pool, given, reader()) : undefined;
  const free = tutte && cover === "maximum" ? tutte.groups - tutte.barrier : 0;
  const pairs = (pool.vertexCount - free) >> 1;
  const reached: number[] = [];

  function readAllowed(list: Field): Tally {
    const matching = readMatching(pool, list, reader());
    const left = pool.vertexCount - 2 * matching.pairs;
    if (left !== free) {
      const measure =
        cover === "maximum" ? "the certificate accounts for" : "a perfect matching leaves out";
      throw list.fault(`leaves out ${counted(left, "name")}, but ${measure} ${free}`);
    }
    reached.push(matching.red);
    return matching;
  }

  const matching = result.get("matching");
  const own = matching.value === null ? undefined : readAllowed(matching);
  const witnesses = certificate.get("witnesses");
  for (const witness of witnesses.present ? witnesses.items() : []) {
    readAllowed(witness);
    yield;
  }

  let proved: Proved = { possible: progression(0, pairs), randomised: false };
  const counts = certificate.get("counts");
  if (counts.present) {
    // If more names must stay free, the graph has no perfect matching, and proves anything.
    if (cover === "maximum" && reached.length === 0) {
      throw counts.fault("needs a maximum matching, to show how many names stay free");
    }
    const graph = graphOfProof(pool, tutte, counts.get("vertices"), reader());
    proved = yield* checkPoolProof(graph, pairs, counts.get("proof"));
  }
  const shown =
    tutte && cover === "perfect"
      ? explainTutte(pool.vertexCount, given.value as TutteWitness)
      : undefined;
  return {
    ...proved,
    ...(shown && { possible: 0n }),
    noun: `${cover} matching`,
    pairs,
    own,
    reached,
    obstacle: { name: "witness against every allowed matching", shown },
  };
}

function graphOfProof(
  pool: Pool,
  tutte: Tutte | undefined,
  names: Field,
  read: NameReader,
): PoolGraph {
  const position = new Int32Array(names.list(pool.vertexCount).length);
  for (let at = 0; at < position.length; at++) position[read(names.at(at))] = at;
  const graph = {
    size: pool.vertexCount,
    left: gather(position, pool.left),
    right: gather(position, pool.right),
    weight: new Int32Array(pool.red),
  };
  return tutte ? paddedForm(graph, pool, tutte, position) : graph;
}

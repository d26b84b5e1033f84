/** What limits the size of a matching in a pool, and the form in which the largest are perfect. */
import type { Pool } from "@exact-matching/core";
import { counted, quote } from "@exact-matching/core/internal/text";
import type { Field } from "../field.ts";
import type { NameReader } from "./names.ts";
import type { PoolGraph } from "./rules/graph.ts";

/** A checked witness. Every matching leaves at least `groups - barrier` vertices free. */
export interface Tutte {
  readonly groups: number;
  readonly barrier: number;
  /** By vertex: its group, or `groups` plus its place in the barrier, or -1. */
  readonly role: Int32Array;
}

export function checkTutte(pool: Pool, witness: Field, read: NameReader): Tutte {
  const role = new Int32Array(pool.vertexCount).fill(-1);
  let groups = 0;
  for (const group of witness.get("groups").items()) {
    if (group.list().length % 2 === 0) throw group.fault("must have an odd number of names");
    for (const name of group.items()) role[read(name)] = groups;
    groups++;
  }
  let barrier = 0;
  for (const name of witness.get("barrier").items()) role[read(name)] = groups + barrier++;
  if (barrier >= groups) {
    const sizes = `${counted(barrier, "name")} for ${counted(groups, "group")}`;
    throw witness.fault(`the barrier has ${sizes}, which is no shortage`);
  }
  for (let edge = 0; edge < pool.edgeCount; edge++) {
    const [one, other] = [pool.left[edge], pool.right[edge]];
    if (role[one] === role[other] || Math.max(role[one], role[other]) >= groups) continue;
    const ends = `${quote(pool.names[one])} and ${quote(pool.names[other])}`;
    throw witness.fault(`the edge between ${ends} leaves a group, and not for the barrier`);
  }
  return { groups, barrier, role };
}

/**
 * Adds a stand-in for each group and a twin for each vertex of the barrier. A matching that leaves
 * only `groups - barrier` vertices free has each of them in a group of its own, whose stand-in takes
 * it. Each other group has one partner in the barrier, whose twin takes the stand-in.
 * `position` has the number in `graph` of each vertex of the pool.
 */
export function paddedForm(
  graph: PoolGraph,
  pool: Pool,
  tutte: Tutte,
  position: Int32Array,
): PoolGraph {
  const { groups, barrier, role } = tutte;
  const { size } = graph;
  const [left, right] = [[...graph.left], [...graph.right]];
  role.forEach((group, vertex) => {
    if (group < 0 || group >= groups) return;
    left.push(position[vertex]);
    right.push(size + group);
  });
  for (let edge = 0; edge < pool.edgeCount; edge++) {
    const group = Math.min(role[pool.left[edge]], role[pool.right[edge]]);
    const twin = Math.max(role[pool.left[edge]], role[pool.right[edge]]);
    if (group < 0 || group >= groups || twin < groups) continue;
    left.push(size + twin);
    right.push(size + group);
  }
  const weight = new Int32Array(left.length);
  weight.set(graph.weight);
  return {
    size: size + groups + barrier,
    left: new Int32Array(left),
    right: new Int32Array(right),
    weight,
  };
}

/**
 * Which pairs need not be made at all. A pair that a `none` rule forbids is in no solution, but other
 * rules may still look at it: `all` demands it, and it may be all that makes a group exist. Where
 * that could change their meaning, the pair is kept or nothing is pruned.
 */
import type { Side } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import type { Ban } from "../condition/bans.ts";
import { compileClause, fieldFinder } from "../condition/compile.ts";
import { equalIds } from "../condition/equality.ts";
import { matchesIn } from "../condition/matches.ts";
import { type Clause, headingsOf, type Predicate } from "../language/condition.ts";
import type { Source } from "../language/reader.ts";
import { isGoal, isLimit, keysIn, type Wish } from "../language/rule.ts";
import { identity } from "../sort.ts";
import { type Field, type Schema, SIDES } from "../table/columns.ts";
import type { Sheet } from "../table/sheet.ts";
import { type Blocks, oneBlock, type Product } from "./product.ts";

export interface Stated {
  readonly source: Source;
  readonly rule: Wish;
}

/** Of the pairs that are kept for one rule with a minimum, and for all rules together. */
const MOST_KEPT = { each: 100_000, all: 2_000_000 };

export function bansOf(statements: readonly Stated[]): Ban[] {
  return statements.flatMap(({ source, rule }) =>
    "none" in rule && rule.where && Object.keys(rule).length === 2
      ? [{ source, where: rule.where }]
      : [],
  );
}

/** Whether a rule's groups are the same whichever pairs there are, or an empty one could not matter. */
export function keepsItsGroups(schema: Schema, { rule }: Stated): boolean {
  const keys = keysIn(rule);
  // Runs span their column's range, whatever the other keys are.
  if (keys.some((key) => typeof key !== "string" && !sideOf(schema, [key.column]))) return false;
  return (
    sideOf(
      schema,
      keys.filter((key) => typeof key === "string"),
    ) !== undefined || suitsEmptyGroups(rule)
  );
}

function suitsEmptyGroups(rule: Wish): boolean {
  if (!isLimit(rule)) return isGoal(rule) && rule.goal !== "maximize" && rule.total === undefined;
  const { none, orNone, mean, atLeast, atMost } = rule;
  const isCeiling = atLeast === undefined && typeof atMost === "number" && atMost >= 0;
  return isCeiling || none === true || orNone === true || mean !== undefined;
}

/** The one side that all these headings describe, if there is one. In a pool, `name` is the left. */
function sideOf(schema: Schema, headings: readonly string[]): Side | undefined {
  const fields = headings.flatMap((name) => schema.find(name).slice(0, schema.pool ? 1 : 2));
  return SIDES.find((side) => fields.every((field) => field.side === side));
}

/** A predicate holds where any of these does. */
function casesOf(predicate: Predicate): Predicate[] {
  const [only] = predicate;
  return predicate.length === 1 && "or" in only ? only.or.flatMap(casesOf) : [predicate];
}

/** The names of each side, as sheets on which a clause about that side can be asked. */
export class Sides {
  readonly #sheet: Sheet;
  readonly #bySlot: Record<Side, Sheet>;

  constructor(sheet: Sheet) {
    this.#sheet = sheet;
    this.#bySlot = {
      left: sheet.bySlot("left", new Set()),
      right: sheet.bySlot("right", new Set()),
    };
  }

  /** The blocks that the bans leave, and the bans that had a part in them. */
  blocks(bans: readonly Ban[]): { blocks: Blocks; used: Set<Source> } {
    const { schema } = this.#sheet;
    let blocks = oneBlock(this.#sheet);
    const used = new Set<Source>();
    for (const { source, where } of bans) {
      for (const clauses of casesOf(where)) {
        const side = sideOf(schema, headingsOf(clauses));
        const fields = clauses.length === 1 ? mustAgree(schema, clauses[0]) : undefined;
        if (side) {
          for (const name of this.#meeting(source, clauses, side)) {
            for (const end of schema.pool ? SIDES : [side]) blocks[end][name] = 0;
            used.add(source);
          }
        } else if (fields) {
          const [a, b] = fields.map((field, end) => this.#bySlot[SIDES[end]].cells(field));
          blocks = refined(blocks, equalIds({ sheet: this.#sheet, source }, a, b));
          used.add(source);
        }
      }
    }
    return { blocks, used };
  }

  /**
   * The pairs that stay although a ban forbids them, as `left * rightCount + right`, ascending. With
   * them a conflict can name the ban. The result is a rule instead if it needs more than can be kept.
   */
  kept(statements: readonly Stated[], product: Product): Float64Array | Source {
    const { schema, pairs } = this.#sheet;
    const kept = new Set<number>();
    const demands = statements.filter(({ rule }) => "all" in rule);
    const minimums = statements.filter(
      ({ rule }) => rule.where && ("exactly" in rule || "atLeast" in rule),
    );
    for (const { source, rule } of [...demands, ...minimums]) {
      const ranges = casesOf(rule.where ?? []).map((clauses) =>
        SIDES.map((side) => {
          const own = clauses.filter((clause) => sideOf(schema, headingsOf([clause])) === side);
          return this.#meeting(source, own, side);
        }),
      );
      const size = ranges.reduce((sum, [left, right]) => sum + left.length * right.length, 0);
      if (size > MOST_KEPT.each || kept.size + size > MOST_KEPT.all) {
        if ("all" in rule) return source;
        continue;
      }
      for (const [left, right] of ranges) {
        for (const a of left) {
          for (const b of right) {
            const [first, second] = schema.pool && a > b ? [b, a] : [a, b];
            if (product.allows(a, b)) kept.add(first * pairs.rightNames.length + second);
          }
        }
      }
    }
    return Float64Array.from(kept).sort();
  }

  /** The names that meet clauses about their side. */
  #meeting(source: Source, clauses: Predicate, side: Side): Int32Array {
    const sheet = this.#bySlot[side];
    const { length } = sheet.pairs[`${side}Names`];
    if (clauses.length === 0) return identity(length);
    const scope = { sheet, source };
    const checks = clauses.map((clause) => compileClause(scope, clause, fieldFinder(scope, false)));
    return complete(matchesIn(sheet, [checks])).pairs.filter((slot) => slot < length);
  }
}

/** For `left.site != right.site`, which as a ban makes them agree, the left's field and the right's. */
function mustAgree(schema: Schema, clause: Clause): Field[] | undefined {
  if (!("is" in clause) || clause.is !== "!=") return undefined;
  const fields = headingsOf([clause]).flatMap((name) => schema.find(name));
  const ends = SIDES.flatMap((side) => fields.filter((field) => field.side === side));
  const isEach = headingsOf([clause]).every((name) => schema.find(name).length === 1);
  return isEach && ends.length === 2 && ends[0].side !== ends[1].side ? ends : undefined;
}

/** Names stay in one block only if they have the same id too. */
function refined(blocks: Blocks, ids: readonly Int32Array[]): Blocks {
  const known = new Map<number, number>();
  const [left, right] = SIDES.map((side, end) =>
    blocks[side].map((block, name) => {
      if (block === 0) return 0;
      const key = ids[end][name] * blocks.count + block;
      return known.get(key) ?? known.set(key, known.size + 1).size;
    }),
  );
  return { left, right, count: known.size + 1 };
}

/**
 * Which fields of a result the checkers read. A claim that belongs to another kind of result, or to
 * another status, is rejected. Whatever else goes unread is named, so that nothing passes for checked.
 */
import { printable } from "@exact-matching/core/internal/text";
import type { Field } from "./field.ts";

/** `true` is a value that is checked whole. The shape of a list is that of its items. */
interface Shape {
  readonly [field: string]: Shape | true;
}

/** The fields of every result of one kind, and those that a status adds. */
type Fields = { readonly always: Shape } & Readonly<Record<string, Shape>>;

function all(...fields: string[]): Shape {
  return Object.fromEntries(fields.map((field) => [field, true]));
}

const SOLVE: Fields = {
  always: {
    ...all("version", "status", "k", "exact", "cover", "red", "upperBound", "errorBound"),
    ...all("certificate"),
    matching: all("left", "right", "color"),
  },
  approximate: all("guarantee"),
  infeasible: { reason: true, nearest: all("below", "above") },
};

const ASSIGN: Fields = {
  always: {
    ...all("version", "kind", "status", "pool", "rules", "empty", "certificate"),
    rounded: all("rule", "unit"),
    goals: { ...all("goal", "value", "bound", "worst"), missed: all("group", "value", "by") },
    tie: all("left", "right"),
    pairs: all("left", "right", "alternative"),
    unmatched: all("left", "right"),
    limits: {
      ...all("rule", "groups", "least", "most", "atLower", "atUpper", "closed"),
      nearest: all("group", "value", "lower", "upper"),
    },
  },
  approximate: all("gap"),
  infeasible: {
    ...all("conflict", "minimal"),
    culprits: all("rule", "side", "groups", "total"),
    repairs: all("rule", "side", "by", "atLeast", "atMost"),
  },
};

/** By the kind of subject. */
const KNOWN = {
  bipartite: { name: "solve", kind: undefined, fields: SOLVE },
  pool: {
    name: "solve in a pool",
    kind: "pool",
    fields: { ...SOLVE, always: { ...SOLVE.always, ...all("kind", "pool") } },
  },
  problem: { name: "assign", kind: "assign", fields: ASSIGN },
} as const;

/** With those of `counts` and `tradeoff`, which no checker reads. */
const CLAIMS = new Set([
  ...[SOLVE, ASSIGN].flatMap((fields) => Object.values(fields).flatMap(Object.keys)),
  ...["complete", "counts", "undecided", "hall", "tutte", "points"],
]);

/** They claim nothing. `reading` is for whoever makes the subject from its files. */
const LABELS = all("method", "explanation", "assumed", "stopped", "checked", "reading");

const MOST_NAMED = 20;

/** For a result that its checker has accepted: the fields that it did not read. */
export function uncheckedFields(subject: keyof typeof KNOWN, result: Field): string[] {
  const { name, kind, fields } = KNOWN[subject];
  const status = result.get("status").text();
  const shape = { ...LABELS, ...fields.always, ...(fields as Fields)[status] };
  for (const claim of CLAIMS) {
    if (claim in shape || !result.get(claim).present) continue;
    throw result.get(claim).fault(`has no place in a result of ${name} that is ${status}`);
  }
  if (result.get("kind").present) result.get("kind").oneOf([kind]);
  const unread = new Set<string>();
  gather(result.value, shape, "", unread);
  const named = [...unread].slice(0, MOST_NAMED).map((place) => printable(place.slice(0, 60)));
  return unread.size > MOST_NAMED ? [...named, `${unread.size - MOST_NAMED} more`] : named;
}

function gather(value: unknown, shape: Shape, place: string, unread: Set<string>): void {
  if (typeof value !== "object" || value === null) return;
  for (const item of Array.isArray(value) ? value : [value]) {
    for (const field in item) {
      const inner = Object.hasOwn(shape, field) ? shape[field] : undefined;
      if (inner === true || item[field] === undefined) continue;
      if (inner) gather(item[field], inner, `${place}${field}.`, unread);
      else unread.add(place + field);
    }
  }
}

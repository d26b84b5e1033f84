/** The pairs that plain `none` rules forbid. */
import type { Task } from "@exact-matching/core/internal/task";
import type { Predicate } from "../language/condition.ts";
import type { Source } from "../language/reader.ts";
import { isDue } from "../steps.ts";
import type { Sheet } from "../table/sheet.ts";
import { directionsOf, matchesIn } from "./matches.ts";

export interface Ban {
  readonly source: Source;
  readonly where: Predicate;
}

/** 1 for each forbidden pair, and the rules that forbid some. */
export function* bannedIn(
  sheet: Sheet,
  bans: readonly Ban[],
): Task<{ banned: Uint8Array; by: Source[] }> {
  const banned = new Uint8Array(sheet.count);
  const by: Source[] = [];
  for (const [at, { source, where }] of bans.entries()) {
    if (isDue(at, sheet.count)) yield;
    const { pairs } = yield* matchesIn(sheet, directionsOf({ sheet, source }, where));
    mark(banned, pairs);
    if (pairs.length > 0) by.push(source);
  }
  return { banned, by };
}

export function mark(marks: Uint8Array, pairs: Int32Array): void {
  for (let at = 0; at < pairs.length; at++) marks[pairs[at]] = 1;
}

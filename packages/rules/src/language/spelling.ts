/** What all the formatters share: how a heading is spelt, and how a typed rule is refused. */
import { ArgumentError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { fold, nearest } from "./mistake.ts";
import { enclose } from "./tokens.ts";

const KEYWORDS = /^(each|total|count|exactly|at|to|none|all|where|and|not|in|m(in|ax)imi[sz]e)$/;

/** A heading as a rule spells it. */
export function heading(name: string): string {
  if (typeof name !== "string") refuse("a heading is text", name);
  const bare = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !KEYWORDS.test(fold(name));
  return bare ? name : enclose(name, "[");
}

export function list<Item>(field: string, items: readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? items : refuse(`${field} is a list`, items);
}

/** A misspelt field would silently drop part of the rule. */
export function checkFields(part: object, fields: readonly string[]): void {
  for (const [field, given] of Object.entries(part)) {
    if (given === undefined || fields.includes(field)) continue;
    const meant = nearest(field, fields);
    const advice = meant ? `did you mean ${quote(meant)}?` : `it may have ${fields.join(", ")}`;
    throw new ArgumentError(`formatRule: this rule cannot have ${quote(field)}; ${advice}`);
  }
}

export function refuse(expectation: string, found: unknown): never {
  throw new ArgumentError(`formatRule: ${expectation}, but found ${quote(found)}`);
}

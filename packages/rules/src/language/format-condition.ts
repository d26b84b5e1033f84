/** Typed conditions as text that parses back to them. */
import {
  type Alternatives,
  type Clause,
  type ColumnReference,
  type Condition,
  comparisons,
  type Predicate,
  type Value,
} from "./condition.ts";
import { MOST_NESTING } from "./reader.ts";
import { checkFields, heading, list, refuse } from "./spelling.ts";
import { enclose, isWord } from "./tokens.ts";

const WITH_VALUE: readonly string[] = [...comparisons, "contains", "not contains"];

export function formatCondition(condition: Condition): string {
  return all(condition, 0);
}

export function formatPredicate(predicate: Predicate): string {
  return all(predicate, 0);
}

function all(predicate: Predicate, depth: number): string {
  const clauses = list("where", predicate).map((clause) => {
    if (typeof clause !== "object" || clause === null) refuse("a test is an object", clause);
    if (!("or" in clause)) return test(clause);
    const text = any(clause, depth);
    return depth === 0 && predicate.length === 1 ? text : `(${text})`;
  });
  return clauses.join(" and ");
}

function any(clause: Alternatives, depth: number): string {
  if (depth > MOST_NESTING) refuse(`or is nested at most ${MOST_NESTING} deep`, "more");
  checkFields(clause, ["or"]);
  const texts = list("or", clause.or).map((predicate) => all(predicate, depth + 1));
  if (texts.length === 0 || texts.includes("")) refuse("or has lists of tests", "an empty list");
  return texts.join(" or ");
}

function test(given: Exclude<Clause, Alternatives>): string {
  const column = heading(given.column);
  if (given.is === "empty" || given.is === "not empty") return `${column} is ${given.is}`;
  if (given.is === "in" || given.is === "not in") {
    const values = list("values", given.values);
    if (values.length === 0) refuse("values has an entry", "nothing");
    return `${column} ${given.is} (${values.map(value).join(", ")})`;
  }
  if (!WITH_VALUE.includes(given.is)) {
    refuse(`"is" is ${WITH_VALUE.join(", ")}, in, not in, empty or not empty`, given.is);
  }
  return `${column} ${given.is} ${value("value" in given ? given.value : undefined)}`;
}

function value(given: Value | ColumnReference | undefined): string {
  if (typeof given === "string") return enclose(given, '"');
  if (Number.isFinite(given)) return String(given);
  if (typeof given === "object" && given !== null) {
    if ("column" in given && typeof given.column === "string") return enclose(given.column, "[");
    if ("word" in given && isWord(given.word)) return given.word;
  }
  refuse("a value is text, a finite number or { column }", given);
}

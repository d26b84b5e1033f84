/**
 *     limit   = ["prefer"] ["each" keys ":"] [measure] ["none or"] amount ["where" condition]
 *     measure = ("total" | "mean" | "distinct") column
 *     amount  = "exactly" n | "at most" n | "at least" n | n "to" n | "none" | "all"
 *     keys    = key {"," key},   key = column | N "running" column
 *     goal    = ("minimize" | "maximize") ("count" | ("total" | "distinct") column) ["where" condition]
 *             | ("minimize largest" | "maximize smallest") worst ["where" condition]
 *             | "balance count per" keys ["where" condition]
 *             | "lottery" SEED
 *     worst   = column | ("count" | "total" column) "per" keys
 */
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import { isCondition } from "./condition.ts";
import { readFinalPredicate } from "./parse-condition.ts";
import { Reader } from "./reader.ts";
import {
  type Bound,
  isSum,
  type Key,
  keysIn,
  type LimitRule,
  type LotteryRule,
  type Rule,
  type WideGoal,
  type WideLimit,
  type Wish,
} from "./rule.ts";

const GOALS = ["minimize", "maximize"] as const;
const WORST = { minimize: "largest", maximize: "smallest" } as const;
const MEASURES = ["total", "mean", "distinct"] as const;
const AMOUNTS = ["exactly", "at most", "at least", "none", "all"];
const OPENINGS = ["each", "prefer", ...MEASURES, ...GOALS, "balance", "lottery", "let"];

/** Any limit or goal. */
export function parseWish(text: string): Wish {
  return readRule(new Reader(text));
}

/** A limit or goal on a sum, whose condition has only `and`. */
export function parseRule(text: string): Rule {
  const reader = new Reader(text);
  const rule = readRule(reader);
  const isNarrow =
    keysIn(rule).every((key) => typeof key === "string") && isCondition(rule.where ?? []);
  if (!isSum(rule) || !isNarrow) reader.fail("this is more than a Rule can hold; use parseWish");
  return rule as Rule;
}

export function readRule(reader: Reader): Wish {
  if (takeWord(reader, "lottery")) return readLottery(reader);
  const goal = GOALS.find((word) => reader.take(word) || reader.take(word.replace("z", "s")));
  const rule = goal
    ? readGoal(reader, goal)
    : takeWord(reader, "balance")
      ? readBalance(reader)
      : readLimit(reader);
  if (reader.take("where")) return { ...rule, where: readFinalPredicate(reader) };
  reader.end(["where"]);
  return rule;
}

/** Takes a keyword, unless it is the column that a whole range begins with, as in `mean to 5`. */
function takeWord(reader: Reader, keyword: string): boolean {
  const isRange =
    reader.sees("to", 1) &&
    reader.peek(2).kind !== "end" &&
    (reader.peek(3).kind === "end" || reader.sees("where", 3));
  return !isRange && reader.take(keyword);
}

function readLottery(reader: Reader): LotteryRule {
  const { kind, text } = reader.next;
  if (kind !== "word" && kind !== "text")
    reader.expected([], 'a seed, such as 2026 or "spring term"');
  reader.skip();
  reader.end([]);
  return { lottery: text };
}

function readGoal(reader: Reader, goal: (typeof GOALS)[number]): WideGoal {
  if (reader.take("count")) return { goal };
  if (reader.take("total")) return { goal, total: reader.column() };
  if (reader.take("distinct")) return { goal, distinct: reader.column() };
  if (Object.values(WORST).some((word) => word !== WORST[goal] && reader.sees(word))) {
    reader.failAt(
      'only the worst can be improved: write "minimize largest" or "maximize smallest"',
      reader.next.from,
    );
  }
  if (!reader.take(WORST[goal])) reader.expected(["count", "total", "distinct", WORST[goal]]);
  const isAlone =
    reader.peek(1).kind === "end" || (reader.sees("where", 1) && !reader.sees("per", 2));
  if (!isAlone && reader.take("count")) return { goal, worst: true, per: readPer(reader) };
  if (!isAlone && reader.take("total"))
    return { goal, worst: true, total: reader.column(), per: readPer(reader) };
  const column = reader.column();
  if (reader.sees("per"))
    reader.failAt('"per" follows "count" or "total" and a column', reader.next.from);
  return { goal, worst: true, column };
}

function readBalance(reader: Reader): WideGoal {
  if (!reader.take("count")) reader.expected([], '"count per" and a column');
  return { goal: "balance", per: readPer(reader) };
}

function readPer(reader: Reader): Key[] {
  if (!reader.take("per")) reader.expected(["per"]);
  return readKeys(reader);
}

function readKeys(reader: Reader): Key[] {
  return reader.list(",", () => {
    const { text, from } = reader.next;
    if (!reader.sees("running", 1) || !PLAIN_NUMBER.test(text)) return reader.column();
    if (!/^[1-9]\d{0,8}$/.test(text))
      reader.failAt("the length of a run is a whole number, 1 or more", from);
    reader.skip();
    reader.skip();
    return { running: Number(text), column: reader.column() };
  });
}

function readLimit(reader: Reader): WideLimit {
  const prefer = takeWord(reader, "prefer");
  const each = reader.take("each") ? readKeys(reader) : undefined;
  if (each && !reader.take(":")) reader.expected([":"]);
  const measure = MEASURES.find((word) =>
    word === "total" ? reader.take(word) : takeWord(reader, word),
  );
  const measured = measure && { [measure]: reader.column() };
  const orNone =
    reader.sees("none") && reader.sees("or", 1) && reader.take("none") && reader.take("or");
  return {
    ...(prefer && { prefer }),
    ...(each && { each }),
    ...measured,
    ...(orNone && { orNone }),
    ...readAmount(reader),
  };
}

function readAmount(reader: Reader): Omit<LimitRule, "each" | "where"> {
  const first = reader.next;
  if (reader.take("none")) return { none: true };
  if (reader.take("all")) return { all: true };
  if (reader.take("exactly")) return { exactly: readBound(reader) };
  if (reader.take("at")) {
    if (reader.take("most")) return { atMost: readBound(reader) };
    if (reader.take("least")) return { atLeast: readBound(reader) };
    reader.expected(["most", "least"]);
  }
  if (!reader.sees("to", 1)) {
    const openings = reader.atStart ? OPENINGS : [];
    reader.expected([...openings, ...AMOUNTS], 'a range such as "2 to 4"');
  }
  const atLeast = readBound(reader);
  reader.take("to");
  const atMost = readBound(reader);
  if (typeof atLeast === "number" && typeof atMost === "number" && atLeast > atMost) {
    reader.failAt(`the range is empty; did you mean "${atMost} to ${atLeast}"?`, first.from);
  }
  return { atLeast, atMost };
}

function readBound(reader: Reader): Bound {
  const { kind, text } = reader.next;
  if (kind !== "word" && kind !== "heading") reader.expected([], "a number or a column");
  if (kind === "word" && /^[\d.]+%$/.test(text)) reader.expected([], "a count or a sum");
  reader.skip();
  if (kind === "heading" || !PLAIN_NUMBER.test(text)) return { column: text };
  return fitsDouble(text) ? Number(text) + 0 : { decimal: text };
}

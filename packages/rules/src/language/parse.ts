/**
 *     limit     = ["each" column {"," column} ":"] ["total" column] amount ["where" condition]
 *     goal      = ("minimize" | "maximize") ("count" | "total" column) ["where" condition]
 *     amount    = "exactly" n | "at most" n | "at least" n | n "to" n | "none" | "all"
 *     condition = test {"and" test}
 *     test      = column comparison (value | column) | column ["not"] "in" "(" value {"," value} ")"
 */
import { ArgumentError, LimitError, problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { fitsDouble, PLAIN_NUMBER } from "../decimal.ts";
import { advice } from "./advice.ts";
import { excerpt, fold, RuleError } from "./mistake.ts";
import {
  type Bound,
  type Condition,
  comparisons,
  type GoalRule,
  type LimitRule,
  type Rule,
  type Test,
  type Value,
} from "./rule.ts";
import { isWord, type Token, tokenize } from "./tokens.ts";

/** Where a rule came from, for messages about it. */
export interface Source {
  /** As typed, without the space and comment around it. */
  readonly text: string;
  /** Throws a `RuleError` that points at a heading or value of the rule, and at a cell's line. */
  fail(reason: string, word?: string, line?: number): never;
}

export function parseRule(text: string): Rule {
  return new Parser(text).rule();
}

export function parseCondition(text: string): Condition {
  return new Parser(text).wholeCondition();
}

const GOALS = ["minimize", "maximize"] as const;
const AMOUNTS = ["exactly", "at most", "at least", "none", "all"];

export class Parser implements Source {
  readonly text: string;
  readonly #typed: string;
  readonly #position: number | undefined;
  readonly #tokens: readonly Token[];
  #at = 0;

  constructor(typed: string, position?: number) {
    if (typeof typed !== "string") throw new ArgumentError(`expected text, not ${quote(typed)}`);
    if (typed.length > problemLimits.ruleLength) {
      throw new LimitError(
        `${excerpt(typed)} exceeds the limit of ${problemLimits.ruleLength} characters in a rule`,
      );
    }
    this.#typed = typed;
    this.#position = position;
    this.#tokens = tokenize(typed, (reason, offset) => this.#failAt(reason, offset));
    this.text = typed.slice(this.#tokens[0].from, this.#tokens[this.#tokens.length - 1].to);
  }

  fail(reason: string, word?: string, line?: number): never {
    this.#failAt(reason, this.#tokens.find(({ text }) => text === word)?.from, line);
  }

  rule(): Rule {
    const goal = GOALS.find((word) => this.#take(word) || this.#take(word.replace("z", "s")));
    const rule = goal ? this.#goal(goal) : this.#limit();
    if (this.#take("where")) return { ...rule, where: this.wholeCondition() };
    if (this.#next.kind !== "end") this.#expected(["where"], "the end of the rule");
    return rule;
  }

  wholeCondition(): Condition {
    const tests = this.#list("and", () => this.#test());
    if (this.#next.kind !== "end") this.#expected(["and"], "the end of the rule");
    return tests;
  }

  #goal(goal: GoalRule["goal"]): GoalRule {
    if (this.#take("count")) return { goal };
    if (this.#take("total")) return { goal, total: this.#column() };
    this.#expected(["count", "total"]);
  }

  #limit(): LimitRule {
    const each = this.#take("each") ? this.#list(",", () => this.#column()) : undefined;
    if (each && !this.#take(":")) this.#expected([":"]);
    const total = this.#take("total") ? this.#column() : undefined;
    return { ...(each && { each }), ...(total !== undefined && { total }), ...this.#amount() };
  }

  #amount(): LimitRule {
    const first = this.#next;
    if (this.#take("none")) return { none: true };
    if (this.#take("all")) return { all: true };
    if (this.#take("exactly")) return { exactly: this.#bound() };
    if (this.#take("at")) {
      if (this.#take("most")) return { atMost: this.#bound() };
      if (this.#take("least")) return { atLeast: this.#bound() };
      this.#expected(["most", "least"]);
    }
    if (fold(this.#tokens[this.#at + 1]?.text ?? "") !== "to") {
      const openings = this.#at === 0 ? ["each", "total", ...GOALS] : [];
      this.#expected([...openings, ...AMOUNTS], 'a range such as "2 to 4"');
    }
    const atLeast = this.#bound();
    if (!this.#take("to")) this.#expected(["to"]);
    const atMost = this.#bound();
    if (typeof atLeast === "number" && typeof atMost === "number" && atLeast > atMost) {
      this.#failAt(`the range is empty; did you mean "${atMost} to ${atLeast}"?`, first.from);
    }
    return { atLeast, atMost };
  }

  #bound(): Bound {
    const { kind, text } = this.#next;
    if (kind !== "word" && kind !== "heading") this.#expected([], "a number or a column");
    if (kind === "word" && /^[\d.]+%$/.test(text)) this.#expected([], "a count or a sum");
    this.#at++;
    if (kind === "heading" || !PLAIN_NUMBER.test(text)) return { column: text };
    return fitsDouble(text) ? Number(text) + 0 : { decimal: text };
  }

  #test(): Test {
    const column = this.#column();
    const is = comparisons.find((sign) => this.#take(sign));
    if (is) {
      const value = this.#next.kind === "heading" ? { column: this.#column() } : this.#value();
      return { column, is, value };
    }
    const not = this.#take("not");
    if (!this.#take("in")) this.#expected(not ? ["in"] : [...comparisons, "in", "not in"]);
    if (!this.#take("(")) this.#expected(["("]);
    const values = this.#list(",", () => this.#value());
    if (!this.#take(")")) this.#expected([",", ")"]);
    return { column, is: not ? "not in" : "in", values };
  }

  #value(): Value {
    const { kind, text } = this.#next;
    if (kind !== "text" && !(kind === "word" && isWord(text))) {
      this.#expected([], 'a number, a word or text in "double quotes"');
    }
    this.#at++;
    if (kind === "text") return text;
    // A spelling such as 007 or 1.10 may be a name, so only the table can tell.
    return String(Number(text)) === text && PLAIN_NUMBER.test(text) ? Number(text) : { word: text };
  }

  #column(): string {
    const { kind, text } = this.#next;
    if (kind !== "word" && kind !== "heading")
      this.#expected([], "a heading, bare or in [brackets]");
    this.#at++;
    return text;
  }

  #list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.#take(separator)) items.push(item());
    return items;
  }

  get #next(): Token {
    return this.#tokens[this.#at];
  }

  #take(keyword: string): boolean {
    const { kind, text } = this.#next;
    const found = (kind === "word" || kind === "sign") && fold(text) === keyword;
    if (found) this.#at++;
    return found;
  }

  #expected(keywords: readonly string[], other?: string): never {
    const { kind, from, to } = this.#next;
    const choices = [...keywords.map(quote), ...(other ? [other] : [])];
    const last = choices.pop();
    const wanted = choices.length > 0 ? `${choices.join(", ")} or ${last}` : last;
    const found =
      kind === "end" ? "but the rule ends" : `not ${quote(this.#typed.slice(from, to))}`;
    this.#failAt(`expected ${wanted}, ${found}${advice(this.#tokens, this.#at, keywords)}`, from);
  }

  #failAt(reason: string, offset?: number, line?: number): never {
    throw new RuleError(reason, { text: this.#typed, rule: this.#position, offset, line });
  }
}

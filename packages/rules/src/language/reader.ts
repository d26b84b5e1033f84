/** A rule's tokens, taken one by one. The grammars are functions of such a reader. */
import { ArgumentError, LimitError, problemLimits } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import { advice } from "./advice.ts";
import { excerpt, fold, RuleError } from "./mistake.ts";
import { ARITHMETIC, type Token, tokenize } from "./tokens.ts";

/** Where a rule came from, for messages about it. */
export interface Source {
  /** As typed, without the space and comment around it. */
  readonly text: string;
  /** In the list of rules, if it has a place there. */
  readonly position?: number;
  /** Throws a `RuleError` that points at a heading or value of the rule, and at a cell's line. */
  fail(reason: string, word?: string, line?: number): never;
}

/** Of parentheses and calls within one another. */
export const MOST_NESTING = 32;

export class Reader implements Source {
  readonly text: string;
  readonly position: number | undefined;
  readonly #typed: string;
  #tokens: Token[];
  #at = 0;
  #depth = 0;

  constructor(typed: string, position?: number) {
    if (typeof typed !== "string") throw new ArgumentError(`expected text, not ${quote(typed)}`);
    if (typed.length > problemLimits.ruleLength) {
      throw new LimitError(
        `${excerpt(typed)} exceeds the limit of ${problemLimits.ruleLength} characters in a rule`,
      );
    }
    this.#typed = typed;
    this.position = position;
    this.#tokens = tokenize(typed, (reason, offset) => this.failAt(reason, offset));
    this.text = typed.slice(this.#tokens[0].from, this.#tokens[this.#tokens.length - 1].to);
  }

  get next(): Token {
    return this.#tokens[this.#at];
  }

  get atStart(): boolean {
    return this.#at === 0;
  }

  /** The token that many after the next, or the end. */
  peek(ahead: number): Token {
    return this.#tokens[Math.min(this.#at + ahead, this.#tokens.length - 1)];
  }

  /** Whether a keyword or sign stands that many tokens after the next. */
  sees(keyword: string, ahead: number = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return (kind === "word" || kind === "sign") && fold(text) === keyword;
  }

  take(keyword: string): boolean {
    const found = this.sees(keyword);
    if (found) this.#at++;
    return found;
  }

  /** Takes the next token, whatever it is. */
  skip(): Token {
    return this.#tokens[this.#at++];
  }

  /** Makes the next token several, if it has signs of arithmetic outside brackets. */
  splitAtOperators(): void {
    const { kind, from, to } = this.next;
    if (kind !== "word" && kind !== "heading") return;
    const fail = (reason: string, offset: number): never => this.failAt(reason, from + offset);
    const pieces = tokenize(this.#typed.slice(from, to), fail, ARITHMETIC)
      .slice(0, -1)
      .map((piece) => ({ ...piece, from: from + piece.from, to: from + piece.to }));
    if (pieces.length === 1) this.#tokens[this.#at] = pieces[0];
    else
      this.#tokens = [
        ...this.#tokens.slice(0, this.#at),
        ...pieces,
        ...this.#tokens.slice(this.#at + 1),
      ];
  }

  column(): string {
    const { kind } = this.next;
    if (kind !== "word" && kind !== "heading")
      this.expected([], "a heading, bare or in [brackets]");
    return this.skip().text;
  }

  list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  /** Reads what stands within the parenthesis that was just taken. */
  nested<Item>(item: () => Item): Item {
    if (++this.#depth > MOST_NESTING) {
      const { from } = this.#tokens[this.#at - 1];
      this.failAt(`parentheses are nested deeper than the limit of ${MOST_NESTING}`, from);
    }
    const read = item();
    this.#depth--;
    return read;
  }

  /** Insists that the rule ends here, where one of `keywords` could have continued it. */
  end(keywords: readonly string[]): void {
    if (this.next.kind !== "end") this.expected(keywords, "the end of the rule");
  }

  expected(keywords: readonly string[], other?: string): never {
    const { kind, from, to } = this.next;
    const choices = [...keywords.map(quote), ...(other ? [other] : [])];
    const last = choices.pop();
    const wanted = choices.length > 0 ? `${choices.join(", ")} or ${last}` : last;
    const found =
      kind === "end" ? "but the rule ends" : `not ${quote(this.#typed.slice(from, to))}`;
    this.failAt(`expected ${wanted}, ${found}${advice(this.#tokens, this.#at, keywords)}`, from);
  }

  fail(reason: string, word?: string, line?: number): never {
    this.failAt(reason, this.#tokens.find(({ text }) => text === word)?.from, line);
  }

  failAt(reason: string, offset?: number, line?: number): never {
    throw new RuleError(reason, { text: this.#typed, rule: this.position, offset, line });
  }
}

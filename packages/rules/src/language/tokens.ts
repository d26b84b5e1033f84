/** The words of a rule, and the quoting that lets any text be one. */
import { printable } from "@exact-matching/core/internal/text";

export interface Token {
  readonly kind: "word" | "text" | "heading" | "sign" | "end";
  /** Without quotes, brackets and escapes. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** What parts one token from the next. */
interface Lexicon {
  readonly space: RegExp;
  readonly sign: RegExp;
  readonly word: RegExp;
}

const WORD = /[^\s,:()[\]"“”=!<>≠≤≥]+/y;
const RULE: Lexicon = { space: /(?:\s|#.*)*/y, sign: /[,:()]|[=!<>≠≤≥]+/y, word: WORD };
/** For one word of a rule. Only in an expression is `a-b` three tokens, while `1e-3` stays one. */
export const ARITHMETIC: Lexicon = {
  space: /(?:)/y,
  sign: /[-+*/^]/y,
  word: /[\d.]+e[+-]\d+(?![^-+*/^])|[^-+*/^[]+/iy,
};
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\]\\n])/y;
/** Word processors curl the quotes of a rule that is pasted from them. */
const CLOSING: Readonly<Record<string, string>> = { '"': '"', "“": "”", "[": "]" };

/** The last token is the end. A `#` that starts a word starts a comment. */
export function tokenize(
  rule: string,
  fail: (reason: string, offset: number) => never,
  lexicon: Lexicon = RULE,
): Token[] {
  let at = 0;
  function take(pattern: RegExp): string {
    pattern.lastIndex = at;
    const found = pattern.exec(rule)?.[0] ?? "";
    at += found.length;
    return found;
  }

  function enclosed(): string {
    const from = at++;
    const closing = CLOSING[rule[from]];
    let text = "";
    while (rule[at] !== closing) {
      if (at === rule.length) fail(`this ${rule[from]} is never closed with ${closing}`, from);
      const escaped = take(ESCAPE).slice(1);
      if (escaped.length > 1) text += String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
      else text += escaped === "n" ? "\n" : escaped || rule[at++];
    }
    at++;
    return text;
  }

  function next(): Pick<Token, "kind" | "text"> {
    if (rule[at] in CLOSING)
      return { kind: rule[at] === "[" ? "heading" : "text", text: enclosed() };
    const sign = take(lexicon.sign);
    if (sign) return { kind: "sign", text: sign };
    const word = take(lexicon.word) || fail(`this ${rule[at]} closes nothing`, at);
    if (word.endsWith(".") && rule[at] === "[") return { kind: "heading", text: word + enclosed() };
    return { kind: "word", text: word };
  }

  const tokens: Token[] = [];
  for (take(lexicon.space); at < rule.length; take(lexicon.space)) {
    const from = at;
    tokens.push({ ...next(), from, to: at });
  }
  const end = tokens.at(-1)?.to ?? 0;
  return [...tokens, { kind: "end", text: "", from: end, to: end }];
}

/** Whether `text` reads as one word. */
export function isWord(text: string): boolean {
  WORD.lastIndex = 0;
  return WORD.exec(text)?.[0] === text && !/^[#'‘]/.test(text);
}

/** `text` as one token, on one line, with nothing in it that a terminal would act on. */
export function enclose(text: string, opening: '"' | "["): string {
  const closing = CLOSING[opening];
  const escaped = text
    .replaceAll("\\", "\\\\")
    .replaceAll(closing, `\\${closing}`)
    .replaceAll("\n", "\\n")
    .replace(/\p{Cs}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
  return opening + printable(escaped) + closing;
}

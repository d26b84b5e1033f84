import { quote } from "@exact-matching/core/internal/text";
import { PLAIN_NUMBER } from "../decimal.ts";
import { nearest } from "./mistake.ts";
import type { Token } from "./tokens.ts";

/** Comparisons as other languages write them. */
const FOREIGN_SIGNS: Readonly<Record<string, string>> = {
  "==": "=",
  "<>": "!=",
  "≠": "!=",
  "=<": "<=",
  "≤": "<=",
  "=>": ">=",
  "≥": ">=",
};

/** What the writer probably meant by token `at`, where one of `keywords` was due. */
export function advice(tokens: readonly Token[], at: number, keywords: readonly string[]): string {
  const [before, { kind, text }, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (kind === "end") return "";
  if (text === "," && /\d$/.test(before?.text) && /^\d/.test(after.text)) {
    return "; write numbers with a decimal point and no thousands mark";
  }
  const meant = kind === "sign" ? FOREIGN_SIGNS[text] : nearest(text, keywords);
  if (meant && (kind === "sign" || meant.length > 2)) return `; did you mean ${quote(meant)}?`;
  if (keywords.includes("count")) return `; to add up a column, write ${quote(`total ${text}`)}`;
  if (keywords.includes("exactly") && PLAIN_NUMBER.test(text)) {
    return `; did you mean "exactly ${text}" or "at most ${text}"?`;
  }
  if (keywords.includes(":") && /^(?:at|exactly|total|none|all|\d+)$/i.test(text)) return "";
  if (before?.kind !== "word") return "";
  if (keywords.includes("and") || keywords.includes(")")) {
    return '; text with spaces or signs goes in "quotes"';
  }
  return keywords.includes(":") || keywords.includes("=")
    ? "; a heading with spaces or signs goes in [brackets]"
    : "";
}

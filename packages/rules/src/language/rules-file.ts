import { ArgumentError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";

export interface RuleLine {
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
}

/** The rules of a rules file: one a line, apart from blank lines and comments. */
export function readRules(file: string): RuleLine[] {
  if (typeof file !== "string")
    throw new ArgumentError(`readRules: expected text, not ${quote(file)}`);
  const rules: RuleLine[] = [];
  file.split(/\r\n?|\n/).forEach((typed, before) => {
    const text = typed.trim();
    if (text !== "" && !text.startsWith("#")) rules.push({ text, line: before + 1 });
  });
  return rules;
}

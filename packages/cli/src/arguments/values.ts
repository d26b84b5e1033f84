/** Parsers for the values of flags. `Number` alone would take "", "0x10" and " 3". */
import { quote } from "@exact-matching/core/internal/text";
import { UsageError } from "../exit/usage-error.ts";

type Parser<T> = (text: string) => T;

const UNSIGNED = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function wholeNumber(flag: string, least: number = 0): Parser<number> {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : -1;
    if (value < least) {
      throw new UsageError(`${flag} must be a whole number, ${least} or more, not ${quote(text)}`);
    }
    if (!Number.isSafeInteger(value)) {
      throw new UsageError(
        `${flag} must be at most ${Number.MAX_SAFE_INTEGER}, not ${quote(text)}`,
      );
    }
    return value;
  };
}

export function seconds(flag: string): Parser<number> {
  return (text) => {
    if (UNSIGNED.test(text)) return Number(text);
    throw new UsageError(`${flag} must be a number of seconds, 0 or more, not ${quote(text)}`);
  };
}

/** With or without its sign: "0.5" or "0.5%". */
export function percent(flag: string): Parser<number> {
  return (text) => {
    const digits = text.replace(/%$/, "");
    if (UNSIGNED.test(digits) && Number(digits) <= 100) return Number(digits);
    throw new UsageError(`${flag} must be a percentage from 0 to 100, not ${quote(text)}`);
  };
}

export function anyNumber(flag: string): Parser<number> {
  return (text) => {
    if (UNSIGNED.test(text.replace(/^[+-]/, "")) && Number.isFinite(Number(text)))
      return Number(text);
    throw new UsageError(`${flag} must be a number, such as 0 or -2.5, not ${quote(text)}`);
  };
}

/** One for each side. Either may be left out. */
export function twoWords(flag: string): Parser<{ left?: string; right?: string }> {
  return (text) => {
    const [left, right, ...more] = text.split(",").map((word) => word.trim());
    if (right !== undefined && more.length === 0)
      return { left: left || undefined, right: right || undefined };
    throw new UsageError(`${flag} takes two words, as in student,project, not ${quote(text)}`);
  };
}

/** For a flag that one might expect to add up. Commander would keep the last. */
export function once(flag: string): (text: string, earlier?: string) => string {
  return (text, earlier) => {
    if (earlier === undefined) return text;
    throw new UsageError(`${flag} can be given only once`);
  };
}

/** For a flag that may be given several times. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

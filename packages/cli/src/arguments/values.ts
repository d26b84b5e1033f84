/** Parsers for the values of flags. `Number` alone would take "", "0x10" and " 3". */
import { quote } from "@exact-matching/core/internal/text";
import { UsageError } from "../exit/usage-error.ts";

type Parser<T> = (text: string) => T;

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
    if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
      throw new UsageError(`${flag} must be a number of seconds, 0 or more, not ${quote(text)}`);
    }
    return Number(text);
  };
}

/** For a flag that may be given several times. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Checks of an argument's form, for callers who have no types to stop them. */
import { ArgumentError } from "./errors.ts";
import { quote } from "./text.ts";

/** A string is iterable too, but nobody means its letters. */
export function checkList(call: string, what: string, list: Iterable<unknown>): void {
  if (typeof list === "string" || typeof list?.[Symbol.iterator] !== "function") {
    throw new ArgumentError(`${call}: expected a list of ${what}, not ${quote(list)}`);
  }
}

export function checkObject(call: string, name: string, value: object): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new ArgumentError(`${call}: ${name} must be an object, not ${quote(value)}`);
  }
}

/** A program's options: their form, and a word on those that mean nothing. */

import { ArgumentError } from "@exact-matching/core";
import { checkList, checkObject } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";
import { fileOptionKinds } from "@exact-matching/io";
import type { CheckOptions } from "../answer/check.ts";
import type { InputOptions } from "../input/options.ts";

export const INPUT = [...Object.keys(fileOptionKinds), "tables", "empty"];
export const SUPERVISION = ["timeLimit", "signal", "onProgress", "check"];
export const SEARCH = [...SUPERVISION, "loadHighs", "onStatistics"];

/** The options with their lists as arrays, since an iterator can be walked only once. */
export function admitted<Options extends InputOptions & CheckOptions>(
  call: string,
  options: Options,
): Options {
  checkObject(call, "the options", options);
  const { tables = [], check = true } = options;
  checkList(call, "tables", tables);
  if (typeof check !== "boolean") {
    throw new ArgumentError(`${call}: check must be true or false, not ${quote(check)}`);
  }
  return { ...options, tables: [...tables] };
}

/** An error would break callers who pass one object of options to several functions. */
export function strangeOptions(call: string, options: object, known: readonly string[]): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || known.includes(name)) return [];
    const meant = known.find((other) => stem(other) === stem(name));
    return `${call} has no option ${quote(name)}, so it was ignored${meant ? `; did you mean ${meant}?` : "."}`;
  });
}

function stem(name: string): string {
  return name.toLowerCase().replace(/[^a-z]|s$/g, "");
}

/** A program's options: their form, and a word on those that mean nothing. */

import { ArgumentError } from "@exact-matching/core";
import { checkList, checkObject } from "@exact-matching/core/internal/question";
import { quote } from "@exact-matching/core/internal/text";
import { fileOptionKinds } from "@exact-matching/io";
import { nearest } from "@exact-matching/rules";
import type { CheckOptions } from "../answer/check.ts";
import type { InputOptions } from "../input/options.ts";

export const INPUT = [
  ...Object.keys(fileOptionKinds),
  "tables",
  "pairTables",
  "with",
  "leftWhere",
  "everyone",
  "sides",
  "empty",
];
export const SUPERVISION = ["timeLimit", "signal", "onProgress", "check"];
export const SEARCH = [...SUPERVISION, "loadHighs", "onStatistics"];

/** The options with their lists as arrays, since an iterator can be walked only once. */
export function admitted<Options extends InputOptions & CheckOptions>(
  call: string,
  options: Options,
): Options {
  checkObject(call, "the options", options);
  const { tables = [], pairTables = [], check = true, everyone = false } = options;
  checkList(call, "tables", tables);
  checkList(call, "pairTables", pairTables);
  for (const [name, value] of Object.entries({ check, everyone })) {
    if (typeof value === "boolean") continue;
    throw new ArgumentError(`${call}: ${name} must be true or false, not ${quote(value)}`);
  }
  return { ...options, tables: [...tables], pairTables: [...pairTables] };
}

/** An error would break callers who pass one object of options to several functions. */
export function strangeOptions(call: string, options: object, known: readonly string[]): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined || known.includes(name)) return [];
    const meant = nearest(name, known);
    return `${call} has no option ${quote(name)}, so it was ignored${meant ? `; did you mean ${meant}?` : "."}`;
  });
}

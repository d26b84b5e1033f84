/** The problem that `assign` solves, for `verify`, for reports and for `writeLp`. */
import type { BySide, Table } from "@exact-matching/core";
import type { BuiltProblem, ObjectOptions, Rule, TableOptions } from "@exact-matching/rules";
import type { Loaded } from "../input/loaded.ts";
import type { Input, InputOptions, Pairs } from "../input/options.ts";
import { type LoadedProblem, loadProblem, problemOf, type Rules } from "../input/problem.ts";
import { tablesOfValues } from "../input/tables.ts";
import { admitted } from "./options.ts";

export interface ProblemOptions extends ObjectOptions, Pick<TableOptions, "pool" | "empty"> {
  /** Lists of objects, or tables from `readTable`. Each is joined on its first field. */
  readonly tables?: readonly (Iterable<object> | Table)[];
}

/** With a result, it is all that a report needs. */
export interface OpenedProblem extends BuiltProblem {
  readonly title?: string;
  /** The headings of the two columns of names. */
  readonly sides: BySide<string>;
}

/** From a program's own values. */
export function buildProblem(
  pairs: Pairs,
  rules: readonly (string | Rule)[] = [],
  options: ProblemOptions = {},
): BuiltProblem {
  const given = admitted("buildProblem", options);
  const { sides: _, ...built } = opened(
    problemOf(pairs, tablesOfValues(pairs, given), rules, given),
  );
  return built;
}

/** From files too. */
export async function openProblem(
  pairs: Input,
  rules: Rules = [],
  options: InputOptions = {},
): Promise<OpenedProblem> {
  return opened(await loadProblem(pairs, rules, admitted("openProblem", options)));
}

function opened({ reading: _, remarks, ...built }: LoadedProblem): OpenedProblem {
  return { ...built, notes: notesOf({ remarks }) };
}

export function notesOf({ remarks }: Pick<Loaded, "remarks">): string[] {
  return [...remarks.warnings, ...remarks.notes];
}

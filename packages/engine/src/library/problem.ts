/** The problem that `assign` solves, for `verify`, for reports and for `writeLp`. */
import type { Table } from "@exact-matching/core";
import { complete } from "@exact-matching/core/internal/task";
import type { Built, BuiltProblem, ObjectOptions } from "@exact-matching/rules";
import type { Input, InputOptions, Pairs } from "../input/options.ts";
import { joinRemarks, type Remarks } from "../input/remarks.ts";
import type { Loaded } from "../question/loaded.ts";
import {
  type AnyRule,
  type LoadedProblem,
  loadProblem,
  problemOf,
  type Rules,
} from "../question/problem.ts";
import { admitted } from "./options.ts";

/** The plainest of `InputOptions`. */
export interface ProblemOptions extends ObjectOptions, Pick<InputOptions, "pool" | "empty"> {
  /** Lists of objects, or tables from `readTable`. */
  readonly tables?: readonly (Iterable<object> | Table)[];
}

/** With a result, it is all that a report and the hand-outs need. */
export interface OpenedProblem extends Omit<Built, "warnings"> {
  readonly title?: string;
  readonly unlisted?: number;
}

/** From a program's own values. */
export function buildProblem(
  pairs: Pairs | Table,
  rules: readonly AnyRule[] = [],
  options: InputOptions = {},
): BuiltProblem {
  return opened(complete(problemOf(pairs, rules, admitted("buildProblem", options))));
}

/** From files too, and without holding up the event loop. */
export async function openProblem(
  pairs: Input,
  rules: Rules = [],
  options: InputOptions = {},
): Promise<OpenedProblem> {
  return opened(await loadProblem(pairs, rules, admitted("openProblem", options)));
}

function opened(loaded: LoadedProblem): OpenedProblem {
  const { reading, warnOf, under, remarks, ...built } = loaded;
  return { ...built, notes: notesOf({ remarks }) };
}

export function notesOf({ remarks }: Pick<Loaded, "remarks">): string[] {
  return [...remarks.warnings, ...remarks.notes];
}

/** What is said beside a result. Neither field is part of its proof. */
export interface Noted {
  /** The warnings, and then how the files were read. */
  readonly notes: readonly string[];
  /** What may not have been meant, such as a value that matches no cell. Absent if there is nothing. */
  readonly warnings?: readonly string[];
}

export function noted(onOptions: readonly string[], onInput: Partial<Remarks> = {}): Noted {
  const remarks = joinRemarks({ warnings: onOptions }, onInput);
  const { warnings } = remarks;
  return { notes: notesOf({ remarks }), ...(warnings.length > 0 && { warnings }) };
}

import type { Layout, Reading } from "@exact-matching/io";

/** How the input was taken, in lines for people. */
export interface Remarks {
  /** The answer may be to a question that the user did not mean. */
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  /** Where an earlier release read a file otherwise. They matter only to its results. */
  readonly corrections: readonly string[];
}

/** `name` is for a file other than the pairs. */
export function remarksOn(
  { summary, notes, warnings = [], corrections = [] }: Reading<Layout>,
  name?: string,
): Remarks {
  if (name === undefined)
    return { warnings, corrections, notes: [`Read as: ${summary}`, ...notes] };
  const named = (line: string): string => `${name}: ${line}`;
  return {
    warnings: warnings.map(named),
    corrections: corrections.map(named),
    notes: [`Read ${name} as: ${summary}`, ...notes.map(named)],
  };
}

export function joinRemarks(...all: readonly Partial<Remarks>[]): Remarks {
  return {
    warnings: all.flatMap(({ warnings = [] }) => warnings),
    corrections: all.flatMap(({ corrections = [] }) => corrections),
    notes: all.flatMap(({ notes = [] }) => notes),
  };
}

export function warningLines({ warnings }: Pick<Remarks, "warnings">): string[] {
  return warnings.map((warning) => `Warning: ${warning}`);
}

export function remarkLines(remarks: Remarks): string[] {
  return [...warningLines(remarks), ...remarks.notes];
}

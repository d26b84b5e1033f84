import { getSystemErrorMap } from "node:util";
import { ExactMatchingError } from "@exact-matching/core";

/** The command line cannot be carried out as it stands. */
export class UsageError extends Error {}

/** A `UsageError` that says what could not be done to a file, if the system refused it. */
export function fileError(action: string, error: unknown): unknown {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return new UsageError(`cannot ${action}: it is a directory`);
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause ? new UsageError(`cannot ${action}: ${cause}`) : error;
}

/** Runs a step that works on what a file holds, and puts the file's name before its complaints. */
export function blameFile<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw blamed(name, error);
  }
}

export function blamed(name: string, error: unknown): unknown {
  return error instanceof ExactMatchingError ? new UsageError(`${name}: ${error.message}`) : error;
}

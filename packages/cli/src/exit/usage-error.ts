import { getSystemErrorMap } from "node:util";

/** The command line cannot be carried out as it stands. */
export class UsageError extends Error {}

/** A `UsageError` that says what could not be done to a file, if the system refused it. */
export function fileError(action: string, error: unknown): unknown {
  const { code, errno } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return new UsageError(`cannot ${action}: it is a directory`);
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return cause ? new UsageError(`cannot ${action}: ${cause}`) : error;
}

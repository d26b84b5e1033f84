import type { SearchStatistics } from "@exact-matching/engine/internal/assignment";
import { note } from "./print.ts";

/** For `--stats`. It goes to standard error, since no two runs give the same. */
export function noteStatistics({ parts }: SearchStatistics): void {
  const line = (part: string, ...figures: (string | number)[]): string =>
    part.padEnd(32) + figures.map((figure) => `${figure}`.padStart(11)).join("");
  note(
    line("Part of the search", "seconds", "calls", "solutions"),
    ...parts.map(({ part, seconds, calls, solutions }) =>
      line(part, seconds.toFixed(3), calls, solutions),
    ),
  );
}

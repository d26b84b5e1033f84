import type { AssignProgress, Progress } from "@exact-matching/core";
import { printable } from "@exact-matching/core/internal/text";

/** Seconds of work before the line appears, so that quick runs do not flicker. */
const PATIENCE = 0.5;
const ERASE_LINE = "\r\x1b[K";

/** From a check, from `solve` or `counts`, or from `assign`. */
type Standing = Pick<Progress, "phase" | "seconds"> & Partial<Progress & AssignProgress>;

interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** Keeps one line of progress on a terminal during `work`. Pipes and files get nothing. */
export async function withProgress<T>(
  work: (onProgress?: (progress: Standing) => void) => Promise<T>,
  screen: Screen = process.stderr,
): Promise<T> {
  if (!screen.isTTY || process.env.TERM === "dumb") return work();
  let shown = "";
  try {
    return await work((progress) => {
      // A line that wraps could not be erased.
      const line = describe(progress).slice(0, (screen.columns || 80) - 1);
      if (progress.seconds < PATIENCE || line === shown) return;
      screen.write(ERASE_LINE + line);
      shown = line;
    });
  } finally {
    if (shown) screen.write(ERASE_LINE);
  }
}

function describe({ phase, seconds, red, upperBound, value, bound, gap }: Standing): string {
  const best = red ?? value;
  const parts = [
    printable(phase),
    ...(typeof best === "number" ? [`best ${best}`] : []),
    ...(typeof upperBound === "number" ? [`at most ${upperBound}`] : []),
    ...(typeof bound === "number" ? [`bound ${bound}`] : []),
    ...(Number.isFinite(gap) ? [`gap ${Number(gap?.toPrecision(2))}%`] : []),
  ];
  return `${seconds.toFixed(1)} s: ${parts.join(", ")} (Ctrl-C stops)`;
}

import { existsSync, readFileSync } from "node:fs";
import { median } from "./figures.ts";

const STATUS = "/proc/self/status";

/** Repetition ends after this many calls or this many seconds. */
const REPEATS = { calls: 15, seconds: 2 };

export async function timed<T>(call: () => T | Promise<T>): Promise<{ value: T; seconds: number }> {
  const started = performance.now();
  const value = await call();
  return { value, seconds: (performance.now() - started) / 1000 };
}

/** The median time of one call or more. `check` sees every value, outside the timing. */
export async function medianTime<T>(
  call: () => T | Promise<T>,
  check: (value: T) => void,
): Promise<number> {
  const times: number[] = [];
  for (let total = 0; times.length < REPEATS.calls && total < REPEATS.seconds; ) {
    const { value, seconds } = await timed(call);
    check(value);
    times.push(seconds);
    total += seconds;
  }
  return median(times);
}

/** The most resident memory of this process so far. On Linux, `maxRSS` counts its parent's too. */
export function peakBytes(): number {
  const status = existsSync(STATUS) ? readFileSync(STATUS, "utf8") : "";
  const kibibytes = /^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  return 1024 * Number(kibibytes);
}

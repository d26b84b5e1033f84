import { EXIT } from "../exit/codes.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Under `npm start` one Ctrl-C arrives twice, from the terminal and from npm. In milliseconds. */
const ECHO = 500;

/**
 * During `work`, Ctrl-C asks for the best result so far through the signal, and a second one ends
 * the process. At other times there is nothing to save, and Ctrl-C has its usual effect.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let first: number | undefined;

  function interrupt(): void {
    first ??= performance.now();
    if (performance.now() - first > ECHO) process.exit(EXIT.interrupted);
    controller.abort();
  }

  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    // After an interrupt the listeners stay, or its echo could replace the exit code.
    if (first === undefined) for (const name of SIGNALS) process.off(name, interrupt);
  }
}

/** For a later step. A Ctrl-C that has stopped the search does not cancel the check of its result. */
export function unspent(signal: AbortSignal): AbortSignal | undefined {
  return signal.aborted ? undefined : signal;
}

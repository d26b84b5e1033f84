/** A program that is measured while others run. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export interface Watch {
  /** The line with which the program says that it has loaded its input and starts to solve. */
  readonly ready: RegExp;
  /** Seconds from that line, after which it is killed unless it stops by itself. */
  readonly cap: number;
}

export interface Ending {
  readonly lines: readonly string[];
  /** From the ready line to the end, if there was such a line. */
  readonly seconds?: number;
  /** Whether it outlasted the cap. */
  readonly killed: boolean;
}

/** Seconds for a program to load its input, or to finish if it is not watched. */
const LOADING = 300;
/** Seconds past the cap for it to notice that, or to hand over its answer. */
const GRACE = 1;

/** Rejects if the program fails, with one line on the cause. */
export function runProcess([program, ...args]: readonly string[], watch?: Watch): Promise<Ending> {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  const killIn = (seconds: number): NodeJS.Timeout =>
    setTimeout(() => child.kill("SIGKILL"), 1000 * seconds);
  const lines: string[] = [];
  let errors = "";
  let started: number | undefined;
  let timer = killIn(LOADING);
  child.stderr.on("data", (text) => {
    errors += text;
  });
  createInterface({ input: child.stdout }).on("line", (line) => {
    lines.push(line);
    if (started !== undefined || !watch?.ready.test(line)) return;
    started = performance.now();
    clearTimeout(timer);
    timer = killIn(watch.cap + GRACE);
  });
  return new Promise<Ending>((resolve, reject) => {
    child.once("error", reject);
    child.once("close", (code, signal) => {
      const seconds = started === undefined ? undefined : (performance.now() - started) / 1000;
      // A program that caps its own processor time ends with this signal.
      const killed = (child.killed || signal === "SIGPROF") && started !== undefined;
      if (code === 0 || killed) resolve({ lines, seconds, killed });
      else if (child.killed) reject(new Error(`not loaded within ${LOADING} s`));
      else reject(new Error(causeIn(errors) ?? `ended with ${signal ?? code}`));
    });
  }).finally(() => clearTimeout(timer));
}

export function succeeds(command: readonly string[]): Promise<boolean> {
  return runProcess(command).then(
    () => true,
    () => false,
  );
}

/** A child's reply is its last line. */
export function replyOf<Reply>({ lines }: Ending): Reply {
  return JSON.parse(lines.at(-1) ?? "");
}

/** The line of a crash that names the error. */
export function causeIn(standardError: string): string | undefined {
  return /^\w*Error\b.*|^FATAL ERROR.*/m.exec(standardError)?.[0];
}

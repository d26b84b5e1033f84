/** The command's exit codes. Scripts depend on them. */
export const EXIT = {
  /** There is an answer, or `verify` accepts. */
  yes: 0,
  /** There is no solution, or `verify` rejects. */
  no: 1,
  /** Bad input or usage. */
  usage: 2,
  /** A limit was reached first. */
  unknown: 3,
  /** A fault in exmatch itself: EX_SOFTWARE of sysexits.h. */
  fault: 70,
  /** Ctrl-C twice: 128 + SIGINT. */
  interrupted: 130,
} as const;

export function exitCodeOf(status: string): number {
  if (status === "infeasible") return EXIT.no;
  return status === "unknown" ? EXIT.unknown : EXIT.yes;
}

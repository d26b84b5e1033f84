import { algorithm1, almostPerfect, approximate, twoSided } from "@exact-matching/approx";
import { optimize, tradeoff } from "@exact-matching/assign";
import { verify } from "@exact-matching/certificate";
import { counts, solve } from "@exact-matching/exact";
import { solveIlp, solvePoolIlp, solveProblemIlp } from "@exact-matching/oracle";

/** What is put to the test. It is passed around, so that a caller can time or break one part. */
export const solvers = {
  algorithm1,
  almostPerfect,
  approximate,
  counts,
  optimize,
  solve,
  solveIlp,
  solvePool: solve,
  solvePoolIlp,
  solveProblemIlp,
  tradeoff,
  twoSided,
  verify,
};

/** A stand-in for `solve` need only take a graph, which is its last signature. */
export type Solvers = Omit<typeof solvers, "solve"> & {
  readonly solve: (...args: Parameters<typeof solve>) => ReturnType<typeof solve>;
};

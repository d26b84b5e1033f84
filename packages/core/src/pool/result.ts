/** What `solve` and `counts` return for a pool: their usual fields, under version 2. */
import type {
  ApproximateResult,
  Counts,
  InfeasibleResult,
  OptimalResult,
  UnknownResult,
} from "../result/result.ts";
import type { PoolCertificate, TutteWitness } from "./certificate.ts";

/** A pool has no smaller side, so that cover is read as "perfect". */
export type PoolCover = "perfect" | "maximum";

interface OfPool {
  readonly version: 2;
  readonly pool: true;
  readonly cover: PoolCover;
}

type InPool<TwoSided> = Omit<TwoSided, keyof OfPool | "certificate"> &
  OfPool & { readonly certificate: PoolCertificate };

/**
 * The answer to EM-OPT or to Exact Matching in a pool. Unlike an assignment, it has a `k`. The
 * paper's guarantee needs two sides, so only a bound can make a result approximate.
 */
export type PoolResult =
  | InPool<OptimalResult>
  | (InPool<ApproximateResult> & { readonly guarantee: "bound" })
  | InPool<InfeasibleResult>
  | InPool<UnknownResult>;

/** Every reachable red count of a pool. */
export interface PoolCounts extends Omit<Counts, keyof OfPool | "hall">, OfPool {
  /** Present if the cover is "perfect" and no matching is. */
  readonly tutte?: TutteWitness;
}

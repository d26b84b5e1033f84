/** What a check ends in, whatever its subject. */
import type { Run } from "@exact-matching/core";

export type Verdict =
  | {
      readonly accepted: true;
      /** What has been shown, in sentences for people. */
      readonly established: string[];
      /** Fields that the checker does not know, such as `pairs.cost`. Absent if there are none. */
      readonly unchecked?: string[];
      /** Holds every reachable red count. Present if the certificate has a proof about counts. */
      readonly possible?: Run[];
      /** Present if the check was randomised: its chance of accepting a false claim, at most. */
      readonly errorBound?: number;
    }
  | {
      readonly accepted: false;
      /** The place in the result, and the fact that failed there. */
      readonly reason: string;
    };

/** What a checker returns. It rejects by throwing a `Rejection`. */
export type Acceptance = Extract<Verdict, { accepted: true }>;

/** A check that was stopped before its end. It says nothing about the result. */
export interface StoppedCheck {
  readonly accepted: null;
  readonly stopped: "time-limit" | "aborted";
}

/** Ends a check. `verify` turns it into a verdict, so it never reaches a caller. */
export class Rejection extends Error {}

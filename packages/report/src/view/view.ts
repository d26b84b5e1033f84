/** All that the pages of `solve` and `counts` say differently of two sides and of one pool. */
import type {
  Certificate,
  Cover,
  Edge,
  Graph,
  HallViolator,
  Pool,
  PoolCertificate,
  PoolResult,
  RelaxedResult,
  Result,
  TutteWitness,
} from "@exact-matching/core";
import { checkGraph } from "@exact-matching/core/internal/graph";
import { checkPool, isPool } from "@exact-matching/core/internal/pool";
import type { Content, Html } from "../markup/html.ts";
import { graphView } from "./graph-view.ts";
import { poolView } from "./pool-view.ts";

export type Answer = Result | RelaxedResult | PoolResult;

/** A view is given only certificates of its own kind, since the checker rejects the other. */
export interface View {
  /** Of the two ends in a table of pairs. */
  readonly headings: readonly [string, string];
  /** The size that no matching exceeds, by the certificate if there is one. */
  mostPairs(certificate?: Certificate | PoolCertificate): number;
  noun(cover: Cover): string;
  /** `relaxed` says that `pairs` may be one fewer than a maximum matching has. */
  picture(pairs?: readonly Edge[], remark?: Content, relaxed?: boolean): Html;
  /** Why no matching covers what it must, if there is a witness of the view's kind. */
  obstacle(
    call: string,
    witnesses: { readonly hall?: HallViolator; readonly tutte?: TutteWitness },
  ): { brief: Content; full: Html; picture: Html } | undefined;
  /** The certificate in words. Its proof about red counts is told only on request. */
  evidence(certificate: Certificate | PoolCertificate, aboutCounts: boolean): Content;
}

/** Validates the subject. */
export function viewOf(call: string, subject: Graph | Pool): View {
  if (isPool(subject)) {
    checkPool(call, subject);
    return poolView(subject);
  }
  checkGraph(call, subject);
  return graphView(subject);
}

/** `solve` and `counts` in a pool. docs/pools.md describes the method. */
import type {
  Pool,
  PoolCounts,
  PoolResult,
  RunOptions,
  StopReason,
  TutteWitness,
} from "@exact-matching/core";
import { highest } from "@exact-matching/core/internal/count-set";
import {
  checkPoolQuestion,
  concludePool,
  explainTutte,
  type PoolQuestion,
} from "@exact-matching/core/internal/pool";
import { supervise, type Task } from "@exact-matching/core/internal/task";
import type { Pairing } from "@exact-matching/matching/internal/blossom";
import type { Standing } from "@exact-matching/matching/internal/method";
import { descend, type Nearest } from "../descent.ts";
import { listing } from "../listing.ts";
import { seededContext } from "../seed.ts";
import type { Tactics } from "../subproblem/subproblem.ts";
import { largestMatching, ownEdges, paddedForm, tutteWitness } from "./form.ts";
import { type Piece, weightOfPairing } from "./piece.ts";
import type { PoolSubproblem } from "./tree/sum.ts";
import { openPiece, openRoot, type PoolRoot } from "./tree/tree.ts";

/** What a run has established so far. It may be stopped before any of it. */
interface Run<Root> {
  tutte?: TutteWitness;
  tree?: { readonly piece: Piece; readonly root: Root };
}

type Options = RunOptions & { readonly exact?: boolean; readonly seed?: number };

export async function solvePoolWith(
  tactics: Tactics,
  pool: Pool,
  limit: number,
  options: Options,
): Promise<PoolResult> {
  const question = checkPoolQuestion("solve", pool, limit, options);
  const context = seededContext("solve", tactics, options);
  const { k, cover } = question;
  const run: Run<PoolRoot> = {};
  const nearest: Nearest<Pairing> = {};
  const best = (): Pairing | undefined => nearest.below ?? run.tree?.root.bestWithin(k);

  function* steps(): Task<StopReason | undefined> {
    const root = yield* start(question, run, (piece) => openRoot(context, piece));
    const open = root && (yield* descend(root, question, nearest));
    return open === undefined ? undefined : "too-large";
  }

  function standing(): Standing {
    const below = best();
    return {
      red: run.tree && below ? weightOfPairing(run.tree.piece, below) : null,
      upperBound: highest(run.tree?.root.possible ?? 0n, k) ?? null,
    };
  }

  const stopped = await supervise(steps(), options, standing);
  const { tutte, tree } = run;
  if (!tree) return concludePool(question, "auto", { tutte, stopped });
  const below = best();
  // Without a matching within the limit, any allowed one must show how large they all are.
  const above = nearest.above ?? (below || cover !== "maximum" ? undefined : tree.piece.pairing);
  return concludePool(question, "auto", {
    tutte,
    below: below && ownEdges(pool, below),
    above: above && ownEdges(pool, above),
    possible: tree.root.possible,
    proof: () => tree.root.proof(),
    errorBound: context.risk.total,
    stopped,
  });
}

export async function poolCountsWith(
  tactics: Tactics,
  pool: Pool,
  options: Options,
): Promise<PoolCounts> {
  const question = checkPoolQuestion("counts", pool, 0, options);
  const context = seededContext("counts", tactics, options);
  const { cover } = question;
  const run: Run<PoolSubproblem> = {};
  function* steps(): Task<undefined> {
    const root = yield* start(question, run, (piece) => openPiece(context, piece));
    if (root) yield* root.survey();
  }

  const stopped = await supervise(steps(), options, () => ({ red: null, upperBound: null }));
  const { tutte, tree } = run;
  const kind = { version: 2, pool: true } as const;
  if (tutte && cover === "perfect") {
    const explanation = explainTutte(pool.vertexCount, tutte);
    return { ...kind, complete: true, counts: [], undecided: [], cover, explanation, tutte };
  }
  const asked = { cover, noun: `${cover} matching`, pairs: pool.vertexCount >> 1 };
  return { ...kind, ...listing(asked, tree?.root, stopped, context.risk.total) };
}

/** Opens the tree, unless no matching is allowed. */
function* start<Root>(
  { pool, cover }: PoolQuestion,
  run: Run<Root>,
  open: (piece: Piece) => Root,
): Task<Root | undefined> {
  const largest = yield* largestMatching(pool);
  run.tutte = tutteWitness(pool, largest);
  if (run.tutte && cover === "perfect") return undefined;
  const piece = paddedForm(pool, largest);
  run.tree = { piece, root: open(piece) };
  return run.tree.root;
}

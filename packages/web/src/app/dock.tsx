/** Always in view, and first for the keyboard: what has happened, Undo, and Solve or Stop. */
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./kit/controls.tsx";
import { inPageWords } from "./kit/page-words.ts";
import { abandon } from "./work/engine.ts";
import type { Desk } from "./work/use-job.ts";
import type { Solver, Working } from "./work/use-solver.ts";

/** After this long a Stop has met a step that cannot be interrupted, or a long check. */
const PATIENCE_MILLISECONDS = 3000;

interface Props {
  readonly desk: Desk;
  readonly solver: Solver;
  readonly status?: string;
  readonly trouble?: string;
  readonly isAgain: boolean;
  readonly onSolve: (() => void) | false;
}

export function Dock({
  desk: { undo, redo },
  solver,
  status,
  trouble,
  isAgain,
  onSolve,
}: Props): VNode {
  const { working } = solver;
  const now = useClock(working);
  const isStuck = working?.stopped !== undefined && now - working.stopped > PATIENCE_MILLISECONDS;
  const [words, action] = !working
    ? [isAgain ? "Solve again" : "Solve", onSolve]
    : working.stopped === undefined
      ? ["Stop", solver.stop]
      : [isStuck ? "Stop at once" : "Stopping…", isStuck && abandon];
  return (
    <section class="dock" id="dock" aria-label="Solve and undo" tabIndex={-1}>
      {working && <progress aria-label="Solving" />}
      <div class="doing">
        {working ? (
          <>
            {working.progress}{" "}
            <span class="quiet">{Math.max(0, Math.floor((now - working.started) / 1000))} s</span>
          </>
        ) : (
          <span role="status">{!trouble && status}</span>
        )}
        {trouble && (
          <p class="trouble" role="alert">
            {inPageWords(trouble)}
          </p>
        )}
      </div>
      <Button class={working ? undefined : "primary"} id="solve" onClick={action}>
        {words}
      </Button>
      <Button repeats onClick={undo}>
        Undo
      </Button>
      <Button repeats onClick={redo}>
        Redo
      </Button>
    </section>
  );
}

function useClock(working: Working | undefined): number {
  const [now, setNow] = useState(0);
  useEffect(() => {
    if (!working) return undefined;
    const timer = setInterval(() => setNow(performance.now()), 500);
    return () => clearInterval(timer);
  }, [!working]);
  return now;
}

import { useEffect, useRef, useState } from "preact/hooks";
import type { Run } from "../../protocol.ts";
import { packed } from "../embedded.ts";
import { ask } from "../engine.ts";
import type { Answered } from "./answer-view.tsx";

export interface Working {
  readonly started: number;
  readonly progress: string;
  /** When Stop was pressed. */
  readonly stopped?: number;
}

export interface Solver {
  readonly working?: Working;
  readonly answered?: Answered;
  readonly error?: string;
  start(run: Run): void;
  stop(): void;
}

/** One run at a time: a new one stops the last, whose answer is then dropped. */
export function useSolver(): Solver {
  const [state, setState] = useState<Pick<Solver, "working" | "answered" | "error">>({});
  const current = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => current.current?.abort(), []);
  const update = (change: Partial<Working>): void =>
    setState((old) => ({ ...old, working: old.working && { ...old.working, ...change } }));

  async function start(run: Run): Promise<void> {
    current.current?.abort();
    const own = new AbortController();
    current.current = own;
    const working = { started: performance.now(), progress: "Starting" };
    setState(({ answered }) => ({ answered, working }));
    const outcome = await ask(
      "answer",
      { ...run, highs: packed("highs") },
      {
        signal: own.signal,
        onProgress: (progress) => current.current === own && update({ progress }),
      },
    ).then(
      (answer) => ({ answered: { run, answer } }),
      (error: Error) => ({ error: error.message }),
    );
    if (current.current === own) setState(outcome);
  }

  function stop(): void {
    current.current?.abort();
    update({ stopped: performance.now() });
  }

  return { ...state, start, stop };
}

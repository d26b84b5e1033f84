/** One search at a time, and the best answer to each of the last few questions. */
import { useRef, useState } from "preact/hooks";
import { type Answer, NOTHING_FOUND, type Run } from "../../protocol.ts";
import { packed } from "./embedded.ts";
import { ask } from "./engine.ts";

/** A run without the bytes of its files. */
export type Asked = Omit<Run, "input"> & { readonly data: Run["input"]["data"] };

export interface Answered {
  readonly asked: Asked;
  readonly answer: Answer;
  /** Whether it was asked from within another answer, and is shown there. */
  readonly isAside?: boolean;
}

export interface Working {
  readonly started: number;
  readonly progress: string;
  /** When Stop was pressed. */
  readonly stopped?: number;
}

interface State {
  /** The latest first. */
  readonly answers: readonly Answered[];
  readonly working?: Working;
  /** How the last search ended. `remark` says why it brought nothing new. */
  readonly ended?: { readonly asked: Asked; readonly isAside: boolean; readonly remark?: string };
}

export interface Solver extends State {
  answerTo(asked: Asked): Answered | undefined;
  start(asked: Asked, isAside?: boolean): void;
  stop(): void;
}

const MOST_ANSWERS = 8;

export function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function useSolver(contents: Run["input"]["contents"], first?: Answered): Solver {
  const [state, setState] = useState<State>({ answers: first ? [first] : [] });
  const current = useRef<AbortController | undefined>(undefined);
  const update = (change: Partial<Working>): void =>
    setState((old) => ({ ...old, working: old.working && { ...old.working, ...change } }));

  async function start(asked: Asked, isAside: boolean = false): Promise<void> {
    current.current?.abort();
    const own = new AbortController();
    current.current = own;
    const working = { started: performance.now(), progress: "Starting." };
    setState(({ answers }) => ({ answers, working }));
    const { data, ...rest } = asked;
    const outcome = await ask(
      "answer",
      { ...rest, input: { data, contents }, highs: packed("highs") },
      {
        signal: own.signal,
        onProgress: (progress) => current.current === own && update({ progress }),
      },
    ).then(
      (answer) => ({ asked, answer, isAside }),
      (error: Error) => error.message,
    );
    setState((old) => {
      const { answers, remark } =
        typeof outcome === "string"
          ? { ...old, remark: outcome }
          : withAnswer(old.answers, outcome);
      return current.current === own
        ? { answers, ended: { asked, isAside, remark } }
        : { ...old, answers };
    });
  }

  return {
    ...state,
    answerTo: (asked) => state.answers.find((own) => isSame(own.asked, asked)),
    start,
    stop() {
      current.current?.abort();
      update({ stopped: performance.now() });
    },
  };
}

/** No answer gives way to a worse one, and none to a search that found nothing. */
export function withAnswer(
  answers: readonly Answered[],
  found: Answered,
): { answers: readonly Answered[]; remark?: string } {
  const { standing } = found.answer;
  if (standing.length === 0) {
    return { answers, remark: NOTHING_FOUND };
  }
  const earlier = answers.find(({ asked }) => isSame(asked, found.asked));
  const differing = earlier?.answer.standing.findIndex((own, at) => own !== standing[at]) ?? -1;
  const isWorse = earlier && earlier.answer.standing[differing] > standing[differing];
  const best = isWorse ? { ...found, answer: earlier.answer } : found;
  return {
    answers: [best, ...answers.filter((own) => own !== earlier)].slice(0, MOST_ANSWERS),
    ...(isWorse && { remark: "The earlier search got further, so its answer stays." }),
  };
}

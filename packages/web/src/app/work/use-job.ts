/** The one job that the page shows, with its history and the bytes of its files. */
import { useRef, useState } from "preact/hooks";
import { changed, type History, present, stepped } from "../../job/history.ts";
import { type Contents, type Job, NO_JOB } from "../../job/job.ts";
import type { Work } from "./keeping.ts";

/** `said` tells of a change that takes something away, or that happens out of sight. */
export type Change<Value> = (change: (old: Value) => Value, said?: string) => void;

export interface Desk {
  readonly job: Job;
  readonly history: History;
  /** It only grows, so that every job of the history finds its files. */
  readonly contents: Contents;
  readonly said?: string;
  readonly change: Change<Job>;
  hold(contents: Contents): void;
  readonly undo: (() => void) | false;
  readonly redo: (() => void) | false;
}

export function useJob(kept?: Work): Desk {
  const contents = useRef({ ...kept?.contents }).current;
  const [{ history, said }, setState] = useState<{ history: History; said?: string }>({
    history: kept?.history ?? { jobs: [NO_JOB], at: 0 },
    said: kept && "Your work is as you left it.",
  });
  const step = (by: -1 | 1, said: string): Desk["undo"] =>
    !!stepped(history, by) &&
    (() => setState((old) => ({ history: stepped(old.history, by) ?? old.history, said })));
  return {
    job: present(history),
    history,
    contents,
    said,
    change: (change, said) =>
      setState((old) => ({ history: changed(old.history, change(present(old.history))), said })),
    hold: (more) => Object.assign(contents, more),
    undo: step(-1, "Undone."),
    redo: step(1, "Done again."),
  };
}

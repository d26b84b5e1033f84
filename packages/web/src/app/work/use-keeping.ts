import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { present } from "../../job/history.ts";
import { forget, keep, type Work } from "./keeping.ts";

export interface Keeping {
  /** "elsewhere": another tab keeps its own. */
  readonly state: "keeping" | "kept" | "forgotten" | "elsewhere" | "failed";
  forget(): void;
  resume(): void;
}

/** Keeps the work as it changes. Where that is not so, the browser asks before the page is left. */
export function useKeeping(work: Work): Keeping {
  const { history, answered } = work;
  const [state, setState] = useState<Keeping["state"]>("kept");
  const first = useRef(work);
  const latest = useRef(0);
  const hasData = present(history).data.parts.length > 0;

  async function settle(attempt: Promise<Keeping["state"]>): Promise<void> {
    const own = ++latest.current;
    const outcome = await attempt.catch(() => "failed" as const);
    if (own === latest.current) setState(outcome);
  }

  function write(prevail: boolean): void {
    setState("keeping");
    settle(keep(work, prevail).then((isKept) => (isKept ? "kept" : "elsewhere")));
  }

  useLayoutEffect(() => {
    const isNew = history !== first.current.history || answered !== first.current.answered;
    if (isNew && state !== "forgotten" && state !== "elsewhere") write(state === "failed");
  }, [history, answered]);

  useEffect(() => {
    if (!hasData || state === "kept") return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [hasData, state]);

  return {
    state,
    forget() {
      setState("forgotten");
      settle(forget().then(() => "forgotten"));
    },
    resume: () => write(true),
  };
}

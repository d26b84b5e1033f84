import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls.tsx";
import { abandon } from "../engine.ts";
import type { Working } from "./use-solver.ts";

/** After this long a Stop has met a step that cannot be interrupted, or a long check. */
const PATIENCE_MILLISECONDS = 3000;

export function Progress({ working, onStop }: { working: Working; onStop(): void }): VNode {
  const { started, progress, stopped } = working;
  const [now, setNow] = useState(started);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 500);
    return () => clearInterval(timer);
  }, []);
  const isStuck = stopped !== undefined && now - stopped > PATIENCE_MILLISECONDS;
  return (
    <div class="dock">
      <progress aria-label="Solving" />
      <span class="doing">
        {progress} <span class="quiet">{Math.max(0, Math.floor((now - started) / 1000))} s</span>
      </span>
      <Button onClick={stopped === undefined ? onStop : isStuck && abandon}>
        {stopped === undefined ? "Stop" : isStuck ? "Stop without an answer" : "Stopping…"}
      </Button>
    </div>
  );
}

import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Run } from "../../protocol.ts";
import { Button } from "../controls.tsx";
import type { Marks } from "../rules/marks.ts";
import { Step, Trouble } from "../text.tsx";
import { type Answered, AnswerView } from "./answer-view.tsx";
import { CurveView } from "./curve-view.tsx";
import { Progress } from "./progress.tsx";
import { useSolver } from "./use-solver.ts";

interface Props {
  /** What Solve would ask, or else why it cannot. */
  readonly run: Run | string;
  readonly hasTwoGoals: boolean;
  readonly marks?: Marks;
  onAddRule(rule: string): void;
}

export function AnswerStep({ run, hasTwoGoals, marks, onAddRule }: Props): VNode {
  const { working, answered, error, start, stop } = useSolver();
  const ready = typeof run === "string" ? undefined : run;
  const comparison = ready && hasTwoGoals ? asTradeoff(ready) : undefined;
  const isStale =
    answered &&
    [ready, comparison].every((now) => JSON.stringify(now) !== JSON.stringify(answered.run));
  const starter = (what: Run | undefined): (() => void) | false =>
    !!what && !working && (() => start(what));

  useEffect(() => {
    if (!answered && !error) return;
    document.querySelector<HTMLElement>("#answer .verdict")?.focus({ preventScroll: true });
    document.getElementById("answer")?.scrollIntoView();
  }, [answered, error]);

  function view({ run, answer }: Answered): VNode {
    const { curve } = answer;
    if (!curve)
      return (
        <AnswerView run={run} answer={answer} marks={"rules" in run.question ? marks : undefined} />
      );
    const key = JSON.stringify([run, curve.points.length]);
    return <CurveView key={key} run={run} answer={answer} curve={curve} onAdopt={onAddRule} />;
  }

  return (
    <Step number={3} id="answer" title="The answer">
      <div class="actions">
        <Button class={answered ? undefined : "primary"} onClick={starter(ready)}>
          Solve
        </Button>
        {hasTwoGoals && <Button onClick={starter(comparison)}>Compare the two goals</Button>}
        {!ready && <span class="quiet">{run}</span>}
      </div>
      <Trouble text={error} />
      {answered && <div class={isStale ? "stale" : undefined}>{view(answered)}</div>}
      {working && <Progress working={working} onStop={stop} />}
      {isStale && !working && (
        <div class="dock">
          <span class="doing" role="status">
            The answer is from before your last change.
          </span>
          <Button class="primary" onClick={starter(ready)}>
            Solve again
          </Button>
        </div>
      )}
    </Step>
  );
}

function asTradeoff({ input, question }: Run): Run | undefined {
  return "rules" in question
    ? { input, question: { ...question, command: "tradeoff" } }
    : undefined;
}

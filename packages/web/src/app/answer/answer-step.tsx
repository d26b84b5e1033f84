import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Run } from "../../protocol.ts";
import { Button } from "../controls.tsx";
import type { Marks } from "../rules/marks.ts";
import { repaired } from "../rules/repairs.ts";
import { isGoal } from "../rules/rule-list.tsx";
import { Name, Step, Trouble } from "../text.tsx";
import { type Answered, AnswerView, Markup } from "./answer-view.tsx";
import { CurveView } from "./curve-view.tsx";
import { Progress } from "./progress.tsx";
import { useSolver } from "./use-solver.ts";

interface Props {
  /** What Solve would ask, or else why it cannot. */
  readonly run: Run | string;
  readonly marks: Marks;
  /** As the user has them now. */
  readonly rules: readonly string[];
  onRules(rules: readonly string[]): void;
}

export function AnswerStep({ run, marks, rules, onRules }: Props): VNode {
  const { working, answered, error, start, stop } = useSolver();
  const ready = typeof run === "string" ? undefined : run;
  const comparison = ready && asTradeoff(ready);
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
    const { curve, repairs } = answer;
    if (curve) {
      const key = JSON.stringify([run, curve.points.length]);
      const adopt = (rule: string): void => onRules([...new Set([...rules, rule])]);
      return <CurveView key={key} run={run} answer={answer} curve={curve} onAdopt={adopt} />;
    }
    const offers = (repairs ?? []).flatMap((repair) => repaired(rules, repair) ?? []);
    return (
      <AnswerView run={run} answer={answer} marks={"rules" in run.question ? marks : undefined}>
        <Markup tag="div" markup={answer.markup.sections} />
        <div class="actions">
          {offers.map(({ rule, rules }) => (
            <Button onClick={!isStale && (() => onRules(rules))}>
              Use “<Name text={rule} />”
            </Button>
          ))}
        </div>
      </AnswerView>
    );
  }

  return (
    <Step number={3} id="answer" title="The answer">
      <div class="actions">
        <Button class={answered ? undefined : "primary"} onClick={starter(ready)}>
          Solve
        </Button>
        {comparison && <Button onClick={starter(comparison)}>Compare the two goals</Button>}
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
  if (!("rules" in question) || question.rules.filter(isGoal).length !== 2) return undefined;
  return { input, question: { ...question, command: "tradeoff" } };
}

import type { VNode } from "preact";
import { type Entry, withAdded } from "../../job/entries.ts";
import { nextId } from "../../job/job.ts";
import { Button } from "../kit/controls.tsx";
import { Step } from "../kit/text.tsx";
import { firstLottery } from "../rules/first-rules.ts";
import type { Rules } from "../rules/use-rules.ts";
import type { Answered, Solver } from "../work/use-solver.ts";
import { AnswerView } from "./answer-view.tsx";
import { CurveView } from "./curve-view.tsx";
import { PairTable } from "./pair-table.tsx";
import { type Staleness, withAdvice } from "./questions.ts";
import { WhyNot } from "./why-not.tsx";

export function staleWords(since: Staleness): string {
  return `This answer is out of date: it is from before your last change to the ${since}.`;
}

interface Props {
  readonly answered: Answered;
  readonly stale?: Staleness;
  /** Absent while the data gives no pairs. */
  readonly rules?: Rules;
  readonly solver: Solver;
  /** For a change that the answer itself has suggested. */
  onSolve(): void;
}

export function AnswerStep({ answered, stale, rules, solver, onSolve }: Props): VNode {
  const { asked, answer } = answered;
  const { curve, advice = [], chosen, isTied } = answer;
  const isByRules = "rules" in asked.question;
  // An answer may change the rules only as far as it still speaks of them.
  const current = stale ? undefined : rules;
  const marking = stale === "data" || !isByRules || rules?.quota ? undefined : rules;
  const taking = (change: (old: readonly Entry[]) => Entry[]): (() => void) | false =>
    !!current &&
    (() => {
      current.onRules(change, "Changed your rules.");
      onSolve();
    });
  const drawLots = taking((old) => withAdded(old, { id: nextId(old), rule: firstLottery() }));
  return (
    <Step number={3} id="answer" title="The answer">
      {stale && (
        <p class="trouble outdated" role="status">
          {staleWords(stale)}
        </p>
      )}
      <div class={stale && "stale"}>
        {curve ? (
          <CurveView
            key={JSON.stringify(asked)}
            answered={answered}
            curve={curve}
            rules={current}
            solver={solver}
          />
        ) : (
          <AnswerView
            answered={answered}
            offers={
              <>
                {isTied && <Button onClick={drawLots}>Settle the tie by drawing lots</Button>}
                {advice.map((own, at) => (
                  <div class="card apart advice">
                    <p>{own.text}</p>
                    <Button
                      class={at === 0 ? "primary" : undefined}
                      onClick={taking((old) => withAdvice(old, own))}
                    >
                      Do this
                    </Button>
                  </div>
                ))}
              </>
            }
          >
            {chosen && <PairTable chosen={chosen} rules={marking} />}
            {chosen && isByRules && rules && (
              <WhyNot
                key={JSON.stringify(asked)}
                asked={asked}
                chosen={chosen}
                words={rules.wordsFor()}
                solver={stale ? undefined : solver}
              />
            )}
          </AnswerView>
        )}
      </div>
    </Step>
  );
}

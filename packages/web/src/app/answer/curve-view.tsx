/** A trade-off. Picking a point, on the curve or from the menu, solves for it with a proof. */
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { textOf, textsOf } from "../../job/entries.ts";
import type { Answer } from "../../protocol.ts";
import { Button, Menu } from "../kit/controls.tsx";
import type { Rules } from "../rules/use-rules.ts";
import type { Answered, Asked, Solver } from "../work/use-solver.ts";
import { AnswerView, Markup } from "./answer-view.tsx";
import { PairTable } from "./pair-table.tsx";
import { withPoint } from "./questions.ts";

interface Props {
  readonly answered: Answered;
  readonly curve: NonNullable<Answer["curve"]>;
  /** Absent if the curve is out of date. */
  readonly rules?: Rules;
  readonly solver: Solver;
}

export function CurveView({ answered, curve: { goals, points }, rules, solver }: Props): VNode {
  const [picked, setPicked] = useState<{ at: number; asked: Asked; isClicked: boolean }>();
  const frame = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);
  const dots = (): Element[] => [...(frame.current?.querySelectorAll(".curve .point") ?? [])];
  const point = picked && solver.answerTo(picked.asked);
  useLayoutEffect(() => {
    // Whoever steps through the menu keeps it in view.
    if (point && picked.isClicked) card.current?.scrollIntoView();
  }, [picked, !point]);

  function pick(at: number, isClicked: boolean): void {
    const { rule } = points[at];
    if (!rules || !rule) return;
    const question = {
      command: "assign" as const,
      rules: textsOf(withPoint(rules.entries, rule)),
    };
    const asked = { ...answered.asked, question };
    setPicked({ at, asked, isClicked });
    for (const [own, dot] of dots().entries()) dot.classList.toggle("picked", own === at);
    solver.start(asked, true);
  }

  /** Points may lie closer than a finger is wide, so a click takes the nearest. */
  function pickNearest({ target, clientX, clientY }: MouseEvent): void {
    if (!(target as Element).closest(".curve")) return;
    const distances = dots().map((dot) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    });
    pick(
      distances.reduce((best, distance, at) => (distance < distances[best] ? at : best), 0),
      true,
    );
  }

  const rule = picked && points[picked.at].rule;
  const isHeld = rules?.entries.some((entry) => entry.isPoint && textOf(entry.rule) === rule);
  const adopt = (): void =>
    rules?.onRules((old) => withPoint(old, rule as string), `Your rules now hold “${rule}”.`);
  return (
    <AnswerView
      answered={answered}
      sections={
        // biome-ignore lint/a11y: the menu below does the same by keyboard
        <div class="pickable" ref={frame} onClick={pickNearest}>
          <Markup tag="div" markup={answered.answer.markup.sections} />
        </div>
      }
    >
      <div class="fields" ref={card} hidden={!rules || !points.some((own) => own.rule)}>
        <Menu
          labelled
          label="Click a point, or choose it here, to see its pairs"
          value={`${picked?.at ?? ""}`}
          options={[
            ["", goals.join(" and ")],
            ...points.map(({ values }, at) => [`${at}`, values.join(" and ")] as const),
          ]}
          onChange={(at) => at !== "" && pick(Number(at), false)}
        />
        {picked && (
          <Button onClick={!!rules && !isHeld && adopt}>Add this point to my rules</Button>
        )}
      </div>
      {point && (
        <div class="card point-answer">
          <AnswerView answered={point}>
            {point.answer.chosen && <PairTable chosen={point.answer.chosen} />}
          </AnswerView>
        </div>
      )}
    </AnswerView>
  );
}

/** A trade-off. Picking a point, on the curve or from the menu, solves for it with a proof. */
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Answer } from "../../protocol.ts";
import { Button, Menu } from "../controls.tsx";
import { Trouble } from "../text.tsx";
import { type Answered, AnswerView, Markup } from "./answer-view.tsx";
import { Progress } from "./progress.tsx";
import { useSolver } from "./use-solver.ts";

interface Props extends Answered {
  readonly curve: NonNullable<Answer["curve"]>;
  onAdopt(rule: string): void;
}

export function CurveView({ run, answer, curve: { goals, points }, onAdopt }: Props): VNode {
  const solver = useSolver();
  const [picked, setPicked] = useState<number>();
  const frame = useRef<HTMLDivElement>(null);
  const dots = (): Element[] => [...(frame.current?.querySelectorAll(".curve .point") ?? [])];

  function pick(at: number): void {
    const { input, question } = run;
    if (!("rules" in question)) return;
    setPicked(at);
    for (const [own, dot] of dots().entries()) dot.classList.toggle("picked", own === at);
    const rules = [...question.rules, points[at].rule];
    solver.start({ input, question: { ...question, command: "assign", rules } });
  }

  /** Points may lie closer than a finger is wide, so a click takes the nearest. */
  function pickNearest({ target, clientX, clientY }: MouseEvent): void {
    if (!(target as Element).closest(".curve")) return;
    const distances = dots().map((dot) => {
      const { x, y, width, height } = dot.getBoundingClientRect();
      return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
    });
    pick(distances.reduce((best, distance, at) => (distance < distances[best] ? at : best), 0));
  }

  return (
    <>
      <AnswerView run={run} answer={answer}>
        {/* biome-ignore lint/a11y: the menu below does the same by keyboard */}
        <div class="pickable" ref={frame} onClick={pickNearest}>
          <Markup tag="div" markup={answer.markup.sections} />
        </div>
        <div class="fields">
          <Menu
            labelled
            label="Click a point, or choose it here, to see its pairs"
            value={`${picked ?? ""}`}
            options={[
              ["", goals.join(" and ")],
              ...points.map(({ values }, at) => [`${at}`, values.join(" and ")] as const),
            ]}
            onChange={(at) => at !== "" && pick(Number(at))}
          />
          {picked !== undefined && (
            <Button onClick={() => onAdopt(points[picked].rule)}>Add this point to my rules</Button>
          )}
        </div>
        <Trouble text={solver.error} />
        {solver.answered && (
          <div class={solver.working ? "card stale" : "card"}>
            <AnswerView {...solver.answered} />
          </div>
        )}
      </AnswerView>
      {solver.working && <Progress working={solver.working} onStop={solver.stop} />}
    </>
  );
}

/** "Why did Ana not get Maps?" The answer is that to the same rules, with this pair required. */
import type { Side } from "@exact-matching/core";
import type { Predicate } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Chosen, RulesQuestion } from "../../protocol.ts";
import { TextBox } from "../kit/boxes.tsx";
import { Button, Menu, type Option } from "../kit/controls.tsx";
import { capitalized } from "../kit/text.tsx";
import type { Vocabulary } from "../rules/vocabulary.ts";
import type { Asked, Solver } from "../work/use-solver.ts";

const MOST_OPTIONS = 1000;
const ASKING = "why-not";

/** For a button beside a name. */
export function askAbout(name: string): void {
  dispatchEvent(new CustomEvent(ASKING, { detail: name }));
}

interface Props {
  readonly asked: Asked;
  readonly chosen: Chosen;
  readonly words: Vocabulary;
  /** Absent if the answer is out of date. */
  readonly solver?: Solver;
}

export function WhyNot({ asked, chosen: { names }, words, solver }: Props): VNode {
  const [pair, setPair] = useState({ left: "", right: "" });
  const sorted = useMemo(() => {
    const { compare } = new Intl.Collator("en", { numeric: true });
    return { left: names.left.toSorted(compare), right: names.right.toSorted(compare) };
  }, [names]);
  useEffect(() => {
    const listening = new AbortController();
    function take(event: Event): void {
      setPair({ left: (event as CustomEvent).detail, right: "" });
      document.querySelector<HTMLElement>("#why-not .sentence > :nth-child(4)")?.focus();
    }
    addEventListener(ASKING, take, listening);
    return () => listening.abort();
  }, []);

  const why: Predicate = (["left", "right"] as const)
    .filter((side) => pair[side] !== "")
    .map((side) => ({ column: words[side], is: "=", value: pair[side] }));
  const question: Asked = { ...asked, question: { ...(asked.question as RulesQuestion), why } };
  const reply = solver?.answerTo(question)?.answer.why;

  function menu(side: Side, blank: string): VNode {
    const label = words.pool ? { left: "Who", right: "With whom" }[side] : capitalized(words[side]);
    const own = {
      label,
      value: pair[side],
      onChange: (name: string) => setPair({ ...pair, [side]: name }),
    };
    const options = (): Option[] => [
      ["", blank],
      ...sorted[side].map((name): Option => [name, name]),
    ];
    return sorted[side].length > MOST_OPTIONS ? (
      <TextBox {...own} placeholder={blank} suggestions={sorted[side]} />
    ) : (
      <Menu {...own} options={options()} />
    );
  }

  return (
    <section id="why-not" aria-labelledby="why-not-title">
      <h2 id="why-not-title">Why not?</h2>
      <div class="sentence">
        <span>Why did</span>
        {menu("left", "anyone")}
        <span>not get</span>
        {menu("right", "anything")}
        <Button
          onClick={
            !!solver && !solver.working && why.length > 0 && (() => solver.start(question, true))
          }
        >
          Find out
        </Button>
      </div>
      <div class="reply" role="status">
        {reply?.map((line) => (
          <p>{line}</p>
        ))}
      </div>
    </section>
  );
}

/** The three steps. All that the user has given is held here; the rest follows from it. */
import { readRules } from "@exact-matching/engine/internal/language";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Input, Run } from "../protocol.ts";
import { AnswerStep } from "./answer/answer-step.tsx";
import { DataStep } from "./data/data-step.tsx";
import { fromExample } from "./data/sources.ts";
import { exampleFiles } from "./embedded.ts";
import { marksOf } from "./rules/marks.ts";
import { RulesStep } from "./rules/rules-step.tsx";
import { questionOf, type Settings, settingsOf } from "./rules/settings.ts";
import { focusStep } from "./text.tsx";
import { useReply } from "./use-reply.ts";

const TYPING_PAUSE = 300;

export function App(): VNode {
  const [input, setInput] = useState<Input>();
  const [changes, setChanges] = useState<Partial<Settings>>({});
  const change = (changed: Partial<Settings>): void =>
    setChanges((old) => ({ ...old, ...changed }));
  const onRules = (rules: readonly string[]): void => change({ rules });

  const read = useReply("read", input, 0);
  const joined = input && read.reply?.joined;
  const settings = joined && settingsOf(changes, joined, read.request?.pool ?? false);
  const run =
    input && settings && read.isCurrent ? { input, question: questionOf(settings) } : undefined;
  const review = useReply("review", run, TYPING_PAUSE);
  useLeaveWarning(
    input !== undefined && input.pairs.origin !== "example" && changes.rules !== undefined,
  );

  function onInput(changed: Input | undefined): void {
    setInput(changed);
    if (!changed) setChanges({});
  }

  async function onExample(): Promise<void> {
    const files = await exampleFiles();
    const rules = readRules(files.pop()?.text ?? "").map(({ text }) => text);
    const [pairs, ...tables] = files.map(fromExample);
    focusStep("data");
    setInput({ pairs, tables, pool: false });
    setChanges({ rules });
  }

  function runOrReason(): Run | string {
    if (!run) return "Reading…";
    const isFaulty = review.isCurrent && (review.reply?.error || review.reply?.mistakes.size);
    return isFaulty ? "First mend what is marked in your rules." : run;
  }

  return (
    <>
      <DataStep
        input={input}
        read={read}
        onInput={onInput}
        onRules={onRules}
        onExample={onExample}
      />
      {joined && settings && (
        <>
          <RulesStep
            joined={joined}
            settings={settings}
            isSuggested={changes.rules === undefined}
            review={review.reply}
            onChange={change}
          />
          <AnswerStep
            run={runOrReason()}
            marks={marksOf(joined, settings.rules, onRules)}
            rules={settings.rules}
            onRules={onRules}
          />
        </>
      )}
    </>
  );
}

/** Nothing is stored, so closing the page loses the rules. */
function useLeaveWarning(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isWanted]);
}

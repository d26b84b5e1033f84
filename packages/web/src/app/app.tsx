/** The three steps. All that the user has given is in one job; the rest follows from it. */
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks";
import { filesOf, type Job } from "../job/job.ts";
import type { Input } from "../protocol.ts";
import { AnswerStep, staleWords } from "./answer/answer-step.tsx";
import { FileContents } from "./answer/downloads.tsx";
import { usePaper } from "./answer/paper.ts";
import { askedBy, comparisonOf, standingAnswer } from "./answer/questions.ts";
import { DataStep } from "./data/data-step.tsx";
import { useDrop } from "./data/picker.tsx";
import { Placing } from "./data/placing.tsx";
import { useArrivals } from "./data/use-arrivals.ts";
import { Dock } from "./dock.tsx";
import { JobBar } from "./job-bar.tsx";
import { Trouble } from "./kit/text.tsx";
import { RulesStep } from "./rules/rules-step.tsx";
import { useRules } from "./rules/use-rules.ts";
import type { Work } from "./work/keeping.ts";
import { type Desk, useJob } from "./work/use-job.ts";
import { useKeeping } from "./work/use-keeping.ts";
import { useReply } from "./work/use-reply.ts";
import { type Asked, useSolver } from "./work/use-solver.ts";

/** Changes that follow each other this quickly are tried on the data together. */
const REVIEW_PAUSE = 150;

/** Whatever is marked so has to be mended before anything is solved. */
const UNFINISHED = '[aria-invalid="true"], .faulty';

export function App({ kept }: { kept?: Work }): VNode {
  const desk = useJob(kept);
  const { job, history, contents } = desk;
  const { data } = job;
  const hasData = data.parts.length > 0;
  const input: Input = {
    data,
    contents: Object.fromEntries(filesOf(data).map(({ stamp }) => [stamp, contents[stamp]])),
  };

  const read = useReply("read", hasData ? input : undefined, 0);
  const rules = useRules(desk, hasData ? read.reply?.joined : undefined);
  const isRead =
    read.isCurrent && [...(read.reply?.parts.values() ?? [])].every(({ error }) => !error);
  const asked = rules && isRead ? askedBy(job, rules) : undefined;
  const comparison = rules && comparisonOf(job, rules);
  const review = useReply(
    "review",
    asked && { input, question: asked.question, empty: job.empty },
    REVIEW_PAUSE,
  );

  const solver = useSolver(input.contents, kept?.answered);
  const { answers, working, ended } = solver;
  const { latest, stale } = standingAnswer(
    answers,
    data,
    rules && [askedBy(job, rules), comparison],
  );
  const keeping = useKeeping({ history, contents, answered: latest });
  // Just after a reload there is an answer, but no question yet to hold it against.
  const answered = read.request && latest;
  usePaper(answered?.answer.report, stale && staleWords(stale));

  const arrivals = useArrivals(desk, () => requestAnimationFrame(() => focus("#dock")));
  const isOver = useDrop(arrivals.open);
  useShortcuts(desk);

  // A press of Solve waits for the reading and the review, so it never depends on how quick they are.
  const [wish, setWish] = useState<"solve" | "compare">();
  const [refusal, setRefusal] = useState<string>();
  useLayoutEffect(() => {
    if (!wish || !read.isCurrent || (asked && !review.isCurrent)) return;
    const question: Asked | undefined = asked && (wish === "solve" ? asked : comparison);
    const obstacle = document.querySelector<HTMLElement>(UNFINISHED);
    setWish(undefined);
    if (question && !obstacle) return solver.start(question);
    setRefusal(`First mend what is marked in your ${question ? "rules" : "data"}.`);
    (
      obstacle ?? document.querySelector<HTMLElement>("#data .trouble, #data .primary")
    )?.scrollIntoView({ block: "center" });
    obstacle?.focus({ preventScroll: true });
  });
  const press = (own: typeof wish): (() => void) | false =>
    hasData &&
    !working &&
    (() => {
      setRefusal(undefined);
      arrivals.dismiss();
      setWish(own);
    });

  const lastEnded = useRef(ended);
  useLayoutEffect(() => {
    setRefusal(undefined);
    lastEnded.current = ended;
  }, [history]);
  useLayoutEffect(() => {
    if (!ended || ended.isAside || ended.remark) return;
    focus("#answer .verdict");
    document.getElementById("answer")?.scrollIntoView();
  }, [ended]);
  const isNews = ended !== lastEnded.current;

  return (
    <FileContents.Provider value={contents}>
      {(hasData || history.jobs.some((own) => own.data.parts.length > 0) || arrivals.trouble) && (
        <Dock
          desk={desk}
          solver={solver}
          status={
            wish
              ? "Reading…"
              : [!isNews && desk.said, answered && stale && "The answer is out of date."]
                  .filter(Boolean)
                  .join(" ")
          }
          trouble={arrivals.trouble ?? refusal ?? (isNews && !wish ? ended?.remark : undefined)}
          isAgain={!!answered && !!stale}
          onSolve={press("solve")}
        />
      )}
      <JobBar desk={desk} keeping={keeping} onOpen={arrivals.openJob} />
      <Guard job={job}>
        <DataStep desk={desk} read={read} words={rules?.wordsFor()} arrivals={arrivals} />
        {rules && (
          <RulesStep
            desk={desk}
            rules={rules}
            review={review.reply}
            onOpen={arrivals.openRules}
            onCompare={comparison && press("compare")}
          />
        )}
        {answered && (
          <AnswerStep
            answered={answered}
            stale={stale}
            rules={rules}
            solver={solver}
            onSolve={() => setWish("solve")}
          />
        )}
      </Guard>
      {arrivals.unplaced && (
        <Placing
          key={arrivals.unplaced.file.stamp}
          data={data}
          arrival={arrivals.unplaced}
          onPlace={arrivals.place}
        />
      )}
      {isOver && <div class="veil">Drop it here</div>}
    </FileContents.Provider>
  );
}

/** The job outlasts a reload, so one that cannot be shown must leave Undo and Start again in reach. */
function Guard({ job, children }: { job: Job; children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary();
  useEffect(() => error && reset(), [job]);
  return error ? (
    <Trouble text={`This job cannot be shown (${error}). Undo, or start again.`} />
  ) : (
    children
  );
}

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
}

/** Ctrl+Enter solves from anywhere. Ctrl+Z is Undo, but for in a box, which has its own. */
function useShortcuts({ undo, redo }: Desk): void {
  useEffect(() => {
    function follow(event: KeyboardEvent): void {
      if (!event.ctrlKey && !event.metaKey) return;
      const key = event.key.toLowerCase();
      const isTyping = (event.target as Element).matches(
        "textarea, input:not([type]), [type=search]",
      );
      const step = key === "y" || (key === "z" && event.shiftKey) ? redo : key === "z" && undo;
      if (key === "enter") document.querySelector<HTMLElement>("#solve.primary")?.click();
      else if (step && !isTyping) step();
      else return;
      event.preventDefault();
    }
    addEventListener("keydown", follow);
    return () => removeEventListener("keydown", follow);
  }, [undo, redo]);
}

/** Has the engine answer a question, and words the answer as the report does. */
import type { Assignment, AssignProgress, Problem } from "@exact-matching/core";
import {
  answerAssign,
  answerTradeoff,
  loadProblem,
} from "@exact-matching/engine/internal/assignment";
import type { Answer, RequestOf, RulesQuestion, Run } from "../protocol.ts";

import { chosenOf } from "./chosen.ts";
import { commandsOf } from "./command.ts";
import { highsLoader } from "./highs.ts";
import { engineInput } from "./input.ts";
import { byQuota } from "./quota.ts";
import { CHECKING, type Following, SETTLED, shown } from "./shown.ts";

export function answer(request: RequestOf<"answer">, following: Following): Promise<Answer> {
  const { question, highs } = request;
  following.tell("Working.");
  return "rules" in question
    ? byRules({ ...request, question }, highs, following)
    : byQuota({ ...request, question }, following);
}

async function byRules(
  run: Run<RulesQuestion>,
  highs: string,
  { signal, tell }: Following,
): Promise<Answer> {
  const { input, question, empty } = run;
  const { file, options } = await engineInput(input);
  const loaded = await loadProblem(file, question.rules, {
    ...options,
    empty,
    signal,
    onProgress: ({ phase }) => tell(`Preparing: ${phase}.`),
  });
  const search = { signal, loadHighs: highsLoader(highs) };
  const commands = commandsOf(run, loaded.reading);

  if (question.command === "tradeoff") {
    const front = await answerTradeoff(loaded, {
      ...search,
      onProgress: ({ phase }) => tell(`Comparing: ${phase}.`),
    });
    const { goals, points, complete } = front.result;
    return {
      ...shown(front.result, await front.page(), loaded.remarks),
      commands,
      standing: complete ? SETTLED : points.length > 0 ? [1, points.length] : [],
      ...(points.length > 0 && { curve: { goals, points }, sheets: [await front.rows()] }),
    };
  }

  const found = await answerAssign(loaded, {
    ...search,
    why: question.why,
    onProgress: (progress) => tell(inWords(progress)),
  });
  const { result } = found;
  return {
    ...shown(result, await found.page(), found.remarks),
    commands,
    standing: standingOf(loaded.problem, result),
    advice: found.advice,
    why: found.whyLines,
    ...(result.pairs &&
      !question.why && {
        chosen: chosenOf(loaded, result.pairs),
        sheets: await found.sheets?.(),
        units: input.data.kind === "samples" ? await found.units() : undefined,
        isTied: result.tie !== undefined,
      }),
  };
}

function standingOf({ goals }: Problem, result: Assignment): number[] {
  if (result.status !== "unknown") return SETTLED;
  if (!result.pairs) return [];
  return [1, ...result.goals.map(({ value }, at) => (value ?? 0) * (goals[at].maximize ? 1 : -1))];
}

function inWords({ phase, goal, value, bound }: AssignProgress): string {
  if (phase.startsWith("checking")) return CHECKING;
  if (goal === null || value === null) return "Looking for a first assignment.";
  return `${goal}: ${value} so far${bound === null ? "" : `, and ${bound} at best`}.`;
}

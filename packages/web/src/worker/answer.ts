/** Solves a question, has the checker judge the result, and words it as the report does. */
import { optimize, tradeoff } from "@exact-matching/assign";
import {
  type AssignProgress,
  type BySide,
  type PairTable,
  type Progress,
  poolFromGraph,
} from "@exact-matching/core";
import { counts, solve } from "@exact-matching/exact";
import {
  assignmentPage,
  countsPage,
  inReadingOrder,
  resultPage,
  tradeoffPage,
  VERIFIED,
} from "@exact-matching/report/internal/pages";
import { buildProblem, graphWhere, holdGoal } from "@exact-matching/rules";
import type { Answer, AssignQuestion, RedQuestion, RequestOf } from "../protocol.ts";
import { highsLoader } from "./highs.ts";
import { readAll } from "./input.ts";
import { curveOf, filesOf, shown, tableOf } from "./parts.ts";

export interface Following {
  /** Stops the search. The check of what it has found always runs to its end. */
  readonly signal: AbortSignal;
  tell(progress: string): void;
}

type Request<Question> = RequestOf<"answer"> & { readonly question: Question };

const CHECKING = "Checking the proof.";

export function answer(request: RequestOf<"answer">, following: Following): Promise<Answer> {
  const { question } = request;
  following.tell("Working.");
  return "rules" in question
    ? byRules({ ...request, question }, following)
    : byRedCount({ ...request, question }, following);
}

async function byRules(
  { input, question, highs }: Request<AssignQuestion>,
  { signal, tell }: Following,
): Promise<Answer> {
  const { pairs, tables, notes } = await readAll(input);
  const built = buildProblem(pairs, question.rules, {
    tables,
    pool: input.pool,
    empty: question.empty,
  });
  const subject = {
    ...built,
    title: input.pairs.name,
    sides: sidesOf(pairs),
    notes: [...notes, ...built.notes],
  };
  const options = { signal, loadHighs: highsLoader(highs) };

  if (question.command === "tradeoff") {
    const front = await tradeoff(built.problem, {
      ...options,
      holdGoal,
      onProgress: ({ phase }) => tell(`Comparing: ${phase}.`),
    });
    const content = tradeoffPage({ ...subject, tradeoff: front });
    return { ...shown(content), files: filesOf(content, front), curve: curveOf(front) };
  }
  const result = await optimize(built.problem, {
    ...options,
    onProgress: (progress) => tell(standing(progress)),
  });
  tell(CHECKING);
  const content = await assignmentPage({ ...subject, result });
  if (!content.badges.includes(VERIFIED)) return shown(content);
  const listed = result.pairs && inReadingOrder(result.pairs);
  const chosen = listed ? { pairs: listed, rows: built.rowsOf(listed) } : undefined;
  const repairs = result.status === "infeasible" ? result.repairs : undefined;
  return { ...shown(content), files: filesOf(content, result), chosen, repairs };
}

async function byRedCount(
  { input, question }: Request<RedQuestion>,
  { signal, tell }: Following,
): Promise<Answer> {
  const { pairs, tables } = await readAll(input);
  const { left, right } = sidesOf(pairs);
  const colored = graphWhere(pairs, question.red, {
    tables,
    pool: input.pool,
    empty: question.empty,
  });
  const graph = input.pool ? poolFromGraph(colored) : colored;
  const title = input.pairs.name;
  const options = {
    signal,
    cover: question.maximum ? ("maximum" as const) : undefined,
    onProgress: ({ red }: Progress) =>
      tell(red === null ? "Working." : `The best so far has ${red} red.`),
  };
  if (question.command === "counts") {
    const result = await counts(graph, options);
    const content = countsPage({ graph, counts: result, title });
    return { ...shown(content), files: filesOf(content, result) };
  }
  const result = await solve(graph, question.k, { ...options, exact: question.exact });
  tell(CHECKING);
  const content = await resultPage({ graph, result, title });
  if (!content.badges.includes(VERIFIED)) return shown(content);
  const listed = inReadingOrder(result.matching ?? []);
  const cells = listed.map((pair) => [pair.left, pair.right, pair.color]);
  const chosen =
    cells.length > 0
      ? { pairs: listed, rows: { ...tableOf([left, right, "colour"], cells), left: 0, right: 1 } }
      : undefined;
  return { ...shown(content), files: filesOf(content, result), chosen };
}

function sidesOf({ columns, left, right }: PairTable): BySide<string> {
  return { left: columns[left].heading, right: columns[right].heading };
}

function standing({ goal, value, bound }: AssignProgress): string {
  if (goal === null || value === null) return "Looking for a first assignment.";
  return `${goal}: ${value} so far${bound === null ? "" : `, and ${bound} at best`}.`;
}

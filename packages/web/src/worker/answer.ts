/** Has the engine answer a question, and words the answer as the report does. */
import type { AssignProgress, PairTable, Progress } from "@exact-matching/core";
import {
  answerAssign,
  answerTradeoff,
  loadProblem,
} from "@exact-matching/engine/internal/assignment";
import { tableFromObjects } from "@exact-matching/engine/internal/language";
import { answerCounts, answerSolve, loadGraph } from "@exact-matching/engine/internal/matching";
import { inReadingOrder } from "@exact-matching/report/internal/pages";
import type { Answer, AssignQuestion, RedQuestion, RequestOf } from "../protocol.ts";
import { highsLoader } from "./highs.ts";
import { engineInput } from "./input.ts";
import { shown } from "./parts.ts";

export interface Following {
  /** Stops the search. What it has found is still checked. */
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
  const { file, options } = engineInput(input);
  const loaded = await loadProblem(file, question.rules, { ...options, empty: question.empty });
  const search = { signal, loadHighs: highsLoader(highs) };

  if (question.command === "tradeoff") {
    const front = await answerTradeoff(loaded, {
      ...search,
      onProgress: ({ phase }) => tell(`Comparing: ${phase}.`),
    });
    const { goals } = front.result;
    const points = front.result.points.map(({ values, rule = "" }) => ({ values, rule }));
    const curve = points.length > 0 ? { goals, points, rows: await front.rows() } : undefined;
    return { ...(await shown(front, loaded.remarks)), curve };
  }
  const found = await answerAssign(loaded, {
    ...search,
    onProgress: (progress) => tell(standing(progress)),
  });
  const { result } = found;
  const listed = result.pairs && inReadingOrder(result.pairs);
  const chosen = listed ? { pairs: listed, rows: loaded.rowsOf(listed) } : undefined;
  const repairs = result.status === "infeasible" ? result.repairs : undefined;
  return { ...(await shown(found, loaded.remarks)), chosen, repairs };
}

async function byRedCount(
  { input, question }: Request<RedQuestion>,
  { signal, tell }: Following,
): Promise<Answer> {
  const { file, options } = engineInput(input);
  const loaded = await loadGraph(file, {
    ...options,
    empty: question.empty,
    redWhere: question.red,
  });
  const search = {
    signal,
    cover: question.maximum ? ("maximum" as const) : undefined,
    onProgress: ({ phase, red }: Progress): void => {
      if (phase.startsWith("checking")) tell(CHECKING);
      else tell(red === null ? "Working." : `The best so far has ${red} red.`);
    },
  };
  if (question.command === "counts")
    return shown(await answerCounts(loaded, search), loaded.remarks);
  const found = await answerSolve(loaded, question.k, { ...search, exact: question.exact });
  const listed = inReadingOrder(found.result.matching ?? []);
  if (listed.length === 0) return shown(found, loaded.remarks);
  const table = tableFromObjects(listed);
  const headings = [loaded.sides?.left, loaded.sides?.right, "colour"] as string[];
  const columns = table.columns.map((column, at) => ({ ...column, heading: headings[at] }));
  const rows: PairTable = { ...table, columns };
  return { ...(await shown(found, loaded.remarks)), chosen: { pairs: listed, rows } };
}

function standing({ phase, goal, value, bound }: AssignProgress): string {
  if (phase.startsWith("checking")) return CHECKING;
  if (goal === null || value === null) return "Looking for a first assignment.";
  return `${goal}: ${value} so far${bound === null ? "" : `, and ${bound} at best`}.`;
}

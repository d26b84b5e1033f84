import { expect, it } from "vitest";
import { withAnswer } from "./use-solver.ts";

const answered = (asked, ...standing) => ({ asked, answer: { standing } });

it.each([
  [
    [1, 5, -3],
    [1, 5, -4],
    [1, 5, -3],
  ],
  [
    [1, 5, -3],
    [1, 6, -9],
    [1, 6, -9],
  ],
  [[1, 5, -3], [], [1, 5, -3]],
  [[1, 5, -3], [2], [2]],
  [[2], [1, 9, 9], [2]],
])("of %j and then %j keeps %j", (first, second, best) => {
  const { answers } = withAnswer(
    [answered("other", 2), answered("this", ...first)],
    answered("this", ...second),
  );
  expect(answers.filter(({ asked }) => asked === "this")).toEqual([answered("this", ...best)]);
  expect(answers).toHaveLength(2);
});

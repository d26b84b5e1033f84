import { expect, it } from "vitest";
import { inputOf } from "../job/job.fixture.ts";
import { review } from "./review.ts";

const input = inputOf({ "a.csv": "who,what,cost\nAna,x,1\nBen,x,2\nBen,y,2\n" });
const reviewOf = (...rules) => review({ input, question: { command: "assign", rules } });

it("finds each rule's own mistake", async () => {
  const { mistakes } = await reviewOf(
    "each hwo: at most 1",
    "at most 1",
    "at mots 1",
    "minimize total cots",
  );
  expect(Object.fromEntries(mistakes)).toEqual({
    "each hwo: at most 1": expect.stringContaining("did you mean who?"),
    "at mots 1": expect.stringContaining("mots"),
    "minimize total cots": expect.stringContaining("did you mean cost?"),
  });
});

it("tells what is assumed, and of a value that no cell has", async () => {
  const { assumed, notes } = await reviewOf("each who: exactly 1", "none where what = z");
  expect(assumed).toEqual(["each what: at most 1"]);
  expect(notes).toContainEqual(expect.stringContaining('no cell of "what" is "z"'));
});

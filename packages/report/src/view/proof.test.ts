import { expect, it } from "vitest";
import { textOf } from "../samples.fixture.ts";
import { proofInWords } from "./proof.ts";

const labels = (...left) => ({ left, right: [1] });
const least = { rule: "at-least", potentials: labels(2, 1) };
const most = { rule: "at-most", potentials: labels(10, -2) };
const algebraic = { rule: "algebraic", weights: [] };

it.each([
  [least, "every matching has at least 4 red"],
  [{ rule: "all", of: [most, least] }, "from 4 to 9 red"],
  [{ rule: "congruence", modulus: 2, residues: labels(-4) }, "every red count is odd"],
  [{ rule: "congruence", modulus: 5, residues: labels(-4) }, "2 more than a multiple of 5"],
  [{ rule: "window", bound: most, slack: 2, rest: algebraic }, "no matching with at least 7 red"],
  [{ rule: "window", bound: least, slack: 2, rest: algebraic }, "no matching with at most 6 red"],
  [{ rule: "cases", used: least, unused: most }, "in this case has at most 9 red"],
  [
    { rule: "fold", vertices: [0, 1], rest: { rule: "fold", vertices: [0], rest: most } },
    "3 vertices have",
  ],
  [{ rule: "blocks", block: labels(0, 1, 2), parts: [most] }, "of this block has at most 9"],
  [
    { rule: "blocks", block: labels(0, 1, 2), parts: [most, algebraic, most] },
    "Upper bound, 2 times",
  ],
])("explains rule %#", (proof, words) => {
  expect(textOf(proofInWords(proof))).toContain(words);
});

it("stays short for a proof with thousands of cases", () => {
  let proof = algebraic;
  for (let depth = 0; depth < 14; depth++) proof = { rule: "cases", used: proof, unused: proof };
  const words = textOf(proofInWords(proof));
  expect(words.length).toBeLessThan(4000);
  expect(words).toContain("Determinant, 2048 times");
});

import { expect, test } from "vitest";
import { Field } from "../../field.ts";
import { checkCongruence } from "./labels.ts";

test("labels whose sum could be inexact are refused, even where they cancel", () => {
  const size = 2 ** 20 + 1;
  const none = new Int32Array(0);
  const graph = { size, left: none, right: none, weight: none };
  const [left, right] = [1, -1].map((sign) => new Array(size).fill(sign * (2 ** 31 - 1)));
  const proof = new Field({ modulus: 2, residues: { left, right } }, "proof");
  expect(() => checkCongruence(graph, proof, 1)).toThrow(/more than 2\^52/);
});

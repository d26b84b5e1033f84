import { redCount } from "@exact-matching/core";
import { expect, test } from "vitest";
import { Field } from "../field.ts";
import { readVertexCover } from "./cover.ts";
import { extendMatching, perfectForm, renumberedEnds } from "./perfect-form.ts";
import { graphOf } from "./results.fixture.ts";

// Left a, b, c and right x, y. The images of x and y are left 3 and 4; those of a, b, c right 2, 3, 4.
const graph = graphOf("a=x a-x b-y b=y c=y");
const form = perfectForm(graph, readVertexCover(graph, "smaller-side", new Field(undefined, "")));
const spelled = ({ left, right }, edge) =>
  `${left[edge]}${form.red[edge] ? "=" : "-"}${right[edge]}`;

test.each([
  [[0, 2, -1], "0=0 1-1 2-4 3-2 4-3"],
  [[1, 3, -1], "0-0 1=1 2-4 3-2 4-3"],
  [[0, -1, 4], "0=0 1-3 2=1 3-2 4-4"],
])("the matching %j keeps its edges and gains their images", (edges, expected) => {
  const extended = extendMatching(graph, Int32Array.from(edges), form);
  expect(Array.from(extended, (edge) => spelled(form, edge)).join(" ")).toBe(expected);
  expect(redCount(form, extended)).toBe(redCount(graph, edges));
});

test.each([
  [[2, 0, 1], [1, 0], "2=1 4-4 2-1 4-4 0-0 3-2 0=0 3-2 1=0 3-3 2-4 0-2 1-3"],
  [[0, 1, 2], [1, 0], "0=1 4-2 0-1 4-2 1-0 3-3 1=0 3-3 2=0 3-4 0-2 1-3 2-4"],
  [[0, 2, 1], [0, 1], "0=0 3-2 0-0 3-2 2-1 4-4 2=1 4-4 1=1 4-3 0-2 2-4 1-3"],
])("an image follows its vertex to the positions %j and %j", (left, right, expected) => {
  const ends = renumberedEnds(form, { left: Int32Array.from(left), right: Int32Array.from(right) });
  expect(Array.from(form.left, (_, edge) => spelled(ends, edge)).join(" ")).toBe(expected);
});

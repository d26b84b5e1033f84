/** Small changes to a result or to its graph. Most of them make some claim false. */
import { graphFromEdges } from "@exact-matching/core";
import { shuffle } from "@exact-matching/core/internal/task";
import { edgesOf } from "./claims.fixture.ts";

const WORDS = [
  ["optimal", "approximate", "infeasible", "unknown", "two-sided", "almost-perfect"],
  ["smaller-side", "perfect", "maximum"],
  ["bound", "theorem-1"],
  ["cover", "count"],
  ["at-least", "at-most"],
  ["left", "right"],
  ["red", "blue"],
];

const JUNK = [undefined, null, true, "", "0", [], {}, -1, 0.5, 2 ** 31, 2 ** 53 - 1, 1e308];

export function pick(items, random) {
  return items[random(items.length)];
}

/** The same graph with its vertices and edges in another order. */
export function reordered(graph, random) {
  return graphFromEdges(shuffle(edgesOf(graph), random), {
    left: shuffle([...graph.leftNames], random),
    right: shuffle([...graph.rightNames], random),
  });
}

/** The graph with one edge added, recoloured or removed. */
export function mutateGraph(graph, random) {
  const { leftNames: left, rightNames: right } = graph;
  if (graph.edgeCount === 0) return graph;
  const edges = shuffle(edgesOf(graph), random);
  const color = pick(["red", "blue"], random);
  const choice = random(4);
  if (choice === 0) edges.pop();
  else if (choice === 1) edges[0].color = edges[0].color === "red" ? "blue" : "red";
  else edges.push({ left: pick(left, random), right: pick(right, random), color });
  return graphFromEdges(edges, { left, right });
}

/** A copy with one to three changes: to a claim, anywhere at all, or deep in the proof. */
export function mutateResult(result, random) {
  const mutant = structuredClone(result);
  for (let changes = 1 + random(3); changes > 0; changes--) {
    const claims = Object.keys(mutant).map((key) => [mutant, key]);
    const deep = places(mutant.certificate?.counts?.proof);
    const choices = [claims, places(mutant), deep].filter((some) => some.length > 0);
    const [holder, key] = pick(pick(choices, random), random);
    holder[key] = changed(holder[key], holder, random);
  }
  return mutant;
}

/** A copy that keeps its evidence and puts another question, with a bolder answer. */
export function overclaim(result, random) {
  const k = Math.max(0, result.k + random(7) - 2);
  const question = {
    k,
    exact: random(2) === 0,
    cover: random(3) ? result.cover : pick(WORDS[1], random),
  };
  const none = { matching: null, red: null, upperBound: null };
  const near = (sign) => (random(4) ? k + sign * (1 + random(3)) : null);
  const answers = [
    { status: "optimal", upperBound: result.red },
    {
      status: "approximate",
      exact: false,
      upperBound: k - random(2),
      guarantee: pick(WORDS[2], random),
    },
    { status: "unknown", ...none, upperBound: k - 1 },
    { status: "infeasible", ...none, reason: "count" },
    {
      status: "infeasible",
      ...none,
      reason: "count",
      nearest: { below: near(-1), above: near(1) },
    },
  ];
  return { ...result, ...question, ...pick(answers, random) };
}

/** Every [object, key] below a value. */
export function places(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]);
}

function changed(value, holder, random) {
  if (random(8) === 0) return structuredClone(pick(JUNK, random));
  if (typeof value === "number") return value + pick([-2, -1, -1, 1, 1, 2], random);
  if (typeof value === "boolean") return !value;
  if (typeof value === "string") {
    return pick(WORDS.find((words) => words.includes(value)) ?? ["0", "1", "2", "3"], random);
  }
  if (Array.isArray(value) && value.length > 0) {
    const at = random(value.length);
    const other = structuredClone(pick(value, random));
    return pick(
      [
        value.toSpliced(at, 1),
        value.toSpliced(at, 0, other),
        value.with(at, other),
        value.toReversed(),
      ],
      random,
    );
  }
  return structuredClone(pick(Object.values(holder), random));
}

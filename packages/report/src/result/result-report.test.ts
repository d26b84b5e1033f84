import { almostPerfect, approximate, twoSided } from "@exact-matching/approx";
import { verify } from "@exact-matching/certificate";
import { ArgumentError, graphFromArrays, graphFromEdges, namedPairs } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { counts, solve } from "@exact-matching/exact";
import { enumerateCounts } from "@exact-matching/oracle";
import { describe, expect, it } from "vitest";
import {
  cellsOf,
  crowded,
  graphOf,
  HOSTILE_NAMES,
  PAGES,
  randomGraph,
  rings,
  textOf,
  withHostileNames,
} from "../samples.fixture.ts";
import { resultReport } from "./result-report.ts";

const small = rings(2, 3, 4);
const allBlue = await solve(small, 0);
const headlineOf = (page) => textOf(page.match(/<h1>.*<\/h1>/s)[0]);
const marked = (page, style) =>
  [...page.matchAll(new RegExp(`<li class="${style}" title="(.*?)"`, "g"))].map(([, name]) => name);

describe("the headline", () => {
  const open = { ...allBlue, k: 8, status: "unknown", upperBound: 8 };
  it.each([
    [solve(small, 8), "7 of the 9 pairs are red, the most possible within the limit of 8."],
    [solve(small, 5, { exact: true }), "This perfect matching has exactly 5 red edges."],
    [solve(small, 1, { exact: true }), "No perfect matching has exactly 1 red edge."],
    [twoSided(small, 5), /of the 9 pairs are red, between half and one and a half times k = 5/],
    [almostPerfect(small, 1), /^1 of the 8 pairs is red, exactly as asked/],
    [
      solve(small, 3).then((result) => ({
        ...result,
        k: 8,
        upperBound: 8,
        status: "approximate",
        guarantee: "bound",
      })),
      "3 of the 9 pairs are red, at least a third",
    ],
    [open, "The best perfect matching found has 0 red edges; more may be possible"],
    [{ ...open, exact: true }, "It is not known whether a perfect matching has exactly 8"],
    [{ ...open, red: null, matching: null, upperBound: null }, "It is not known whether"],
  ])("states result %#", async (result, headline) => {
    expect(headlineOf(resultReport({ graph: small, result: await result }))).toMatch(headline);
  });
});

it("never shows a count as reached or ruled out unless it is", async () => {
  const seen = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const random = seededRandom(seed);
    const graph = randomGraph(random, 6);
    const cover = ["smaller-side", "maximum"][random(2)];
    const solver = [solve, approximate, twoSided, almostPerfect][random(4)];
    const trace = [];
    const options = { cover, exact: random(2) === 1, onStep: (step) => trace.push(step) };
    const result = await solver(graph, random(5), options);
    const known = random(2) ? await counts(graph, { cover }) : undefined;
    const page = resultReport({ graph, result, counts: known, trace });
    expect(textOf(page), `seed ${seed}`).toContain("The checker established");
    expect(page, `seed ${seed}`).not.toMatch(/NaN|undefined|null|Infinity|\[object/);
    const truth = enumerateCounts(graph, { cover });
    for (const [count, state] of cellsOf(page)) {
      seen.add(state);
      if (state === "undecided" && !known) continue;
      expect(state, `seed ${seed}`).toBe(truth.includes(count) ? "reachable" : "ruled out");
    }
  }
  expect(seen.size).toBe(3);
});

it("draws the matching, lists the pairs and repeats the checker's findings", async () => {
  const result = await solve(small, 8);
  const page = resultReport({ graph: small, result });
  const drawn = (style) => page.split(`class="edge ${style}" d="M0 `).length - 1;
  expect(["red matched", "blue matched", "red faint", "blue faint"].map(drawn)).toEqual([
    7, 2, 2, 7,
  ]);
  for (const { left, right, color } of result.matching)
    expect(textOf(page)).toContain(left + right + color);
  for (const fact of verify(small, result).established) expect(textOf(page)).toContain(fact);
});

it("shows nothing of a result that the checker rejects", () => {
  for (const result of [{ ...allBlue, k: 5 }, { ...allBlue, matching: [7] }, null, "<b>"]) {
    const page = resultReport({ graph: small, result });
    expect(headlineOf(page)).toContain("rejected");
    expect(textOf(page).toLowerCase()).toContain(verify(small, result).reason.toLowerCase());
    expect(textOf(page)).not.toMatch(/verified|The pairs|Red counts/);
  }
});

it("takes a result without the fields that the format leaves optional", () => {
  const { method, explanation, cover, exact, ...result } = allBlue;
  const page = resultReport({ graph: small, result });
  expect(headlineOf(page)).toContain("0 of the 9 pairs");
  expect(page).not.toContain("undefined");
});

describe("a Hall violator", () => {
  const hall = { side: "left", vertices: ["a", "b", "c"], partners: ["x", "y"] };
  const spare = Array.from({ length: 50 }, (_, at) => `p${at} q${at} red`).join();

  it.each([
    ["in the whole graph", crowded, 8],
    [
      "alone, if the graph is large",
      graphOf(`a x red, b x blue, b y red, c y blue, d z red, d w red, ${spare}`),
      5,
    ],
  ])("is highlighted %s", async (_, graph, vertices) => {
    const result = { ...(await solve(graph, 1)), certificate: { hall } };
    const page = resultReport({ graph, result });
    expect(marked(page, "violator").sort()).toEqual(hall.vertices);
    expect(marked(page, "partner").sort()).toEqual(hall.partners);
    expect(marked(page, "\\w*")).toHaveLength(vertices);
  });

  it("is drawn in part if it is large itself", async () => {
    const star = Array.from({ length: 500 }, (_, at) => `p${at} x red`).join();
    const graph = graphOf(star, { right: Array.from({ length: 499 }, (_, at) => `q${at}`) });
    const vertices = graph.leftNames;
    const certificate = { hall: { side: "left", vertices, partners: ["x"] } };
    const text = textOf(
      resultReport({ graph, result: { ...(await solve(graph, 1)), certificate } }),
    );
    expect(text).toContain("40 of the Hall violator's 500 vertices");
    expect(text).toContain("and 300 more");
  });
});

it("sums a large graph up by its blocks", async () => {
  const graph = rings(3, 3, 50);
  const text = textOf(resultReport({ graph, result: await solve(graph, 53) }));
  expect(text).toContain("falls into 3 blocks");
  expect(text).toContain("50 + 501500" + "3 + 3233");
});

it("cuts a vast table of pairs, and says so", () => {
  const size = 51_000;
  const ends = Int32Array.from({ length: size }, (_, at) => at);
  const graph = graphFromArrays({
    leftCount: size,
    rightCount: size,
    left: ends,
    right: ends,
    red: new Uint8Array(size),
  });
  const page = resultReport({ graph, result: { ...allBlue, matching: namedPairs(graph, ends) } });
  expect(page.split('<td><span class="color blue"').length - 1).toBe(50_000);
  expect(textOf(page)).toContain("leaves out the last 1000");
});

it("has a page for the empty graph", async () => {
  const graph = graphFromEdges([]);
  const page = resultReport({ graph, result: await solve(graph, 0) });
  expect([...cellsOf(page)]).toEqual([[0, "reachable"]]);
});

it.each(Object.keys(PAGES))("names add no markup to the page: %s", async (kind) => {
  const page = await PAGES[kind](withHostileNames, HOSTILE_NAMES.join());
  expect(page).not.toMatch(/<script|<img|<!--|class="injected|onclick="|[\0\u202e]/);
});

it("refuses options that do not belong together", async () => {
  const options = { graph: small, result: allBlue };
  const maximum = await counts(small, { cover: "maximum" });
  const foreign = await counts(graphOf("a x red"));
  expect(() => resultReport({ ...options, counts: maximum })).toThrow(/for the cover "maximum"/);
  expect(() => resultReport({ ...options, counts: foreign })).toThrow(/reached and ruled out/);
  for (const wrong of [{ graph: {} }, { counts: [] }, { trace: 1 }, { title: 1 }]) {
    expect(() => resultReport({ ...options, ...wrong })).toThrow(ArgumentError);
  }
  expect(() => resultReport()).toThrow(ArgumentError);
});

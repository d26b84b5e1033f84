import { audit } from "@exact-matching/certificate";
import { ArgumentError, graphFromArrays, redCount } from "@exact-matching/core";
import { seededRandom } from "@exact-matching/core/internal/task";
import { expect, it } from "vitest";
import { textOf, tupleOf } from "../samples.fixture.ts";
import { auditReport } from "./audit-report.ts";
import { markingOf } from "./marking.ts";

const pageOf = (tuple) => auditReport({ tuple, audit: audit(tuple) });

/** Each jump's middle, as a distance from the centre in radii of C+, and where its arrow points. */
function jumpsOf(page, kind) {
  const radius = Number(page.match(/class="ring blue" r="(.*?)"/)[1]);
  const pattern = `<g class="${kind}.*?class="jump" d="M(.*?)".*?rotate\\((.*?)\\)`;
  return [...page.matchAll(new RegExp(pattern, "gs"))].map(([, path, heading]) => {
    const points = path.split(" ").map((point) => point.split(",").map(Number));
    const [x, y] = points[points.length >> 1];
    const angle = (heading * Math.PI) / 180;
    return {
      distance: Math.hypot(x, y) / radius,
      clockwise: x * Math.sin(angle) > y * Math.cos(angle),
    };
  });
}

/** M and M* make up one cycle. Chords and colours are random, and so is k half of the time. */
function cycleWithChords(random) {
  const size = 3 + random(10);
  const ring = Array.from({ length: size }, (_, at) => at);
  const chords = () => ring.map(() => random(size));
  const left = [...ring, ...ring, ...chords()];
  const right = [...ring, ...ring.map((at) => (at + 1) % size), ...chords()];
  const red = left.map((_, edge) => random(10) < [2, 7, 1][Math.floor(edge / size)]);
  const graph = graphFromArrays({ leftCount: size, rightCount: size, left, right, red });
  const optimum = Int32Array.from(ring, (at) => size + at);
  const k = random(2) ? redCount(graph, optimum) : random(size);
  return { graph, k, matching: Int32Array.from(ring), optimum };
}

it("draws forward jumps outside and anticlockwise, and marks the missed cycle", () => {
  const page = pageOf(tupleOf("bypasses", 9));
  const jumps = jumpsOf(page, "forward");
  expect(jumps).toHaveLength(9);
  expect(jumps.every(({ distance, clockwise }) => distance > 1 && !clockwise)).toBe(true);
  expect(page).toContain('class="forward marked"');
  expect(textOf(page)).toMatch(/holds 1\..*holds 2\..*holds 3\..*fails 4\..*holds 5\./);
  expect(textOf(page)).toMatch(/Lemmas 14 and 17[^.]*\. The proof stops here/);
  expect(textOf(page)).toContain("9 − 2 × 1 = 7");
});

it("draws backward jumps inside and clockwise, and adds up the target set", () => {
  const page = pageOf(tupleOf("loops", 6));
  const jumps = jumpsOf(page, "backward marked");
  expect(jumps).toHaveLength(6);
  expect(jumps.every(({ distance, clockwise }) => distance < 1 && clockwise)).toBe(true);
  expect(textOf(page)).toContain("a target set of 6 cycles");
  expect(textOf(page)).toContain("6 − 2 × 6 = −6");
  expect(textOf(page)).toContain("It has only 6, but the construction does not need this.");
});

it("names the missed edge", () => {
  expect(textOf(pageOf(tupleOf("plain", 9)))).toMatch(
    /missed the edge u(\d) – v\1', which leads to 9/,
  );
});

it("says what it leaves out of a long cycle", () => {
  const page = pageOf(tupleOf("loops", 150));
  expect(page.length).toBeLessThan(200_000);
  expect(textOf(page)).toContain("leaves out 90 jumps");
  expect(textOf(page)).toContain("leaves out the last 500 edges");
});

it("has a page for any tuple, and cuts cycles into the audit's jumps", () => {
  const outcomes = new Set();
  let compared = 0;
  for (let seed = 0; seed < 300; seed++) {
    const tuple = cycleWithChords(seededRandom(seed));
    const found = audit(tuple);
    outcomes.add(found.outcome.kind);
    expect(auditReport({ tuple, audit: found }), `seed ${seed}`).not.toMatch(
      /NaN|undefined|null|Infinity/,
    );
    const { cPlus, forcedCycles, jumps } = found.construction;
    for (const { cycle, jumps: indices } of forcedCycles) {
      const { arcs } = markingOf(tuple, { ...found, outcome: { kind: "stopped", cycle } }, cPlus);
      const drawn = arcs
        .filter(({ marked }) => marked)
        .map(({ kind, edges, reach }) => ({ kind, edges, reach }));
      expect(
        indices.map((index) => jumps[index]),
        `seed ${seed}`,
      ).toMatchObject(drawn);
      compared += drawn.length;
    }
  }
  expect(outcomes.size).toBe(4);
  expect(compared).toBeGreaterThan(100);
});

it("refuses the audit of another tuple", () => {
  const tuple = tupleOf("plain", 3);
  expect(() => auditReport({ tuple, audit: audit(tupleOf("loops", 3)) })).toThrow(/another tuple/);
  expect(() => auditReport({ tuple, audit: {} })).toThrow(ArgumentError);
  expect(() => auditReport({ audit: audit(tuple) })).toThrow(ArgumentError);
});

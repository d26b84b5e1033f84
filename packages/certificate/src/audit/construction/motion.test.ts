import { expect, test } from "vitest";
import { audit } from "../audit.ts";
import type { Span } from "../findings.ts";
import { randomRing } from "../tuples.fixture.ts";
import { CPlus } from "./c-plus.ts";
import { decompose } from "./jumps.ts";
import { forwardCover, motion } from "./motion.ts";

/** Every cycle C_e with a jump, on random tuples. */
function* forcedCycles() {
  for (let seed = 0; seed < 300; seed++) {
    const tuple = randomRing(seed);
    const { construction } = audit(tuple);
    if (!construction.cPlus) continue;
    const cPlus = new CPlus(tuple, construction.cPlus);
    const edgesOf = (spans: Span[]) => new Set(spans.flatMap((span) => cPlus.edgesOf(span)));
    for (const { cycle, jumps } of construction.forcedCycles) {
      if (jumps.length > 0) yield { cPlus, edgesOf, ...decompose(cPlus, cycle) };
    }
  }
}

test("Lemma 15: a path sweeps the arc between its ends, in the direction of its motion", () => {
  const directions = new Set<string>();
  for (const { cPlus, edgesOf, interjumps, jumps } of forcedCycles()) {
    for (let last = 1; last < interjumps.length; last++) {
      const [steps, between] = [interjumps.slice(0, last + 1), jumps.slice(0, last)];
      const [start, finish] = [interjumps[0].start, jumps[last].from];
      const direction = motion(steps, between);
      const reaches = between.filter(({ kind }) => kind === direction).map(({ reach }) => reach);
      const swept = edgesOf(direction === "forward" ? [...reaches, ...steps] : reaches);
      const arc =
        direction === "forward"
          ? cPlus.span(start, finish)
          : {
              start: interjumps[last].start,
              length: cPlus.span(interjumps[last].start, start).length + 1,
            };
      expect(cPlus.edgesOf(arc).filter((edge) => !swept.has(edge))).toEqual([]);
      directions.add(direction);
    }
  }
  expect(directions).toEqual(new Set(["forward", "backward"]));
}, 120_000);

test("Lemma 16: forward jumps that avoid e cover C+ with the interjumps", () => {
  let withJumpOverE = 0;
  for (const { cPlus, edgesOf, ...decomposition } of forcedCycles()) {
    const { edge, interjumps, jumps } = decomposition;
    const overE = jumps.filter(({ reach }) => edgesOf([reach]).has(edge));
    if (overE.some(({ kind }) => kind === "backward")) continue;
    const cover = forwardCover(cPlus, decomposition);
    expect(cover.filter((jump) => jump.kind === "backward" || overE.includes(jump))).toEqual([]);
    expect(edgesOf([...cover.map(({ reach }) => reach), ...interjumps]).size).toBe(
      cPlus.edges.length,
    );
    if (overE.length > 0) withJumpOverE++;
  }
  expect(withJumpOverE).toBeGreaterThan(5);
}, 120_000);

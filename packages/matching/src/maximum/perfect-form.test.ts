import { redCount } from "@exact-matching/core";
import { covers } from "@exact-matching/core/internal/question";
import { complete } from "@exact-matching/core/internal/task";
import { enumerateMatchings } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { keyOf, smallGraphs } from "../graphs.fixture.ts";
import { toOrigin } from "../network/network.ts";
import { perfectForm } from "./perfect-form.ts";

test.each(covers)("its perfect matchings stand for exactly those allowed under %s", (cover) => {
  fc.assert(
    fc.property(smallGraphs(4, 9), (graph) => {
      const allowed = new Set([...enumerateMatchings(graph, { cover })].map(keyOf));
      const form = complete(perfectForm(graph, cover));
      expect("hall" in form).toBe(allowed.size === 0);
      if ("hall" in form) return;
      const perfect = [...enumerateMatchings(form.graph, { cover: "perfect" })];
      expect(perfect.map(keyOf)).toContain(keyOf(toOrigin(form.network, form.matching)));
      expect(new Set(perfect.map((matching) => keyOf(form.project(matching))))).toEqual(allowed);
      for (const matching of perfect) {
        expect(redCount(graph, form.project(matching))).toBe(redCount(form.graph, matching));
      }
    }),
    { seed: 6, numRuns: 300 },
  );
});

import { fromRuns, members } from "@exact-matching/core/internal/count-set";
import { covers } from "@exact-matching/core/internal/question";
import { enumerateCounts } from "@exact-matching/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchableGraphs, smallGraphs } from "../../matching/src/graphs.fixture.ts";
import { counts, countsWith } from "./counts.ts";
import { ALL_TACTICS } from "./tree/tree.ts";

const graphs = fc.oneof(smallGraphs(7, 22), matchableGraphs(7, 22, 8));
const listed = (runs) => members(fromRuns(runs));

test.each([
  ["every means", ALL_TACTICS],
  ["the algebraic path alone", { ...ALL_TACTICS, combinatorial: false }],
  ["the combinatorial steps alone", { ...ALL_TACTICS, bits: 0 }],
])("with %s it agrees with enumeration", async (_, tactics) => {
  const property = fc.asyncProperty(graphs, fc.constantFrom(...covers), async (graph, cover) => {
    const found = await countsWith(tactics, graph, { cover });
    expect(found).toMatchObject({ complete: true, undecided: [] });
    expect(listed(found.counts)).toEqual(enumerateCounts(graph, { cover }));
    expect(found.errorBound ?? 0).toBeLessThanOrEqual(2 ** -40);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test("an incomplete answer lists only true counts and rules out no true one", async () => {
  const reasons = new Set();
  const property = fc.asyncProperty(
    matchableGraphs(7, 20, 5),
    fc.nat(40),
    async (graph, allowed) => {
      let checks = 0;
      const signal = {
        get aborted() {
          return checks++ >= allowed;
        },
      };
      const truth = enumerateCounts(graph);
      const helpless = countsWith({ combinatorial: false, bits: 0 }, graph, {});
      for (const found of [await counts(graph, { signal }), await helpless]) {
        expect(truth).toEqual(expect.arrayContaining(listed(found.counts)));
        expect(listed([...found.counts, ...found.undecided])).toEqual(
          expect.arrayContaining(truth),
        );
        expect(found.complete).toBe(found.undecided.length === 0);
        reasons.add(found.stopped);
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 100 });
  expect(reasons).toEqual(new Set([undefined, "aborted", "too-large"]));
});

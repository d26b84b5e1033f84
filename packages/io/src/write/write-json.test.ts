import fc from "fast-check";
import { expect, it } from "vitest";
import { writeJson } from "./write-json.ts";

const written = (value: unknown) => [...writeJson(value)].join("");

it("writes what JSON.stringify writes, up to escapes", () => {
  const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
    expect(JSON.stringify(JSON.parse(written(value)))).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}, 60_000);

it("writes long lists in short chunks, wherever they are nested", () => {
  const numbers = Array.from({ length: 100_000 }, (_, at) => at - 7);
  const value = {
    absent: undefined,
    matching: numbers.slice(70_000).map((at) => ({ left: `a${at}`, right: "x", color: "red" })),
    proof: { parts: [1, undefined, { labels: numbers }, [], numbers, new Date(0)] },
  };
  const chunks = [...writeJson(value)];
  expect(chunks.join("") === `${JSON.stringify(value)}\n`).toBe(true);
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(200_000);
}, 60_000);

it("writes long lists of rows that are wide, nested or no rows at all", () => {
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`c${at}`, at]));
  const odd = [null, { a: null }, { a: [1] }, [2], undefined, new Date(0), wide];
  const list = Array.from({ length: 9000 }, (_, at) =>
    at < 600 ? wide : at % 700 < odd.length ? odd[at % 700] : { at },
  );
  expect(written(list) === `${JSON.stringify(list)}\n`).toBe(true);
  expect(written([{ a: Int32Array.of(1) }, null])).toBe('[{"a":[1]},null]\n');
});

it("writes typed arrays as lists", () => {
  expect(written({ a: [Int32Array.of(1, -2)], b: new Uint8Array(0) })).toBe(
    '{"a":[[1,-2]],"b":[]}\n',
  );
});

it("escapes what a terminal would act on, in keys and values", () => {
  expect(written({ "\x9b": "\x1b\x7f\u202e\u2066\u2028é" })).toBe(
    '{"\\u009b":"\\u001b\\u007f\\u202e\\u2066\\u2028é"}\n',
  );
});

/** Compiled code gives what its source gives, and fails in the open where it cannot. */
import { fileURLToPath } from "node:url";
import { Compiled } from "@exact-matching/core/internal/compiled";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build } from "./build.js";
import * as samples from "./samples.portable.ts";

const plain = { ...samples };

const entry = fileURLToPath(new URL("samples.portable.ts", import.meta.url));
const BUILDS = { fast: await build(entry), checked: await build(entry, { checked: true }) };

/** With no source to fall back on, every answer is the module's own. */
const only = (name) => new Compiled({}, BUILDS[name], 1).on(0);

const double = fc.oneof(
  fc.double(),
  fc.integer({ min: -9, max: 9 }).map((halves) => halves / 2),
  fc.constantFrom(NaN, -0, Infinity, -Infinity, 0.49999999999999994, 2 ** 52 + 1),
);
const int = fc.oneof(fc.integer(), fc.integer({ min: -2, max: 33 }));
const small = fc.nat(9);
const doubles = fc.float64Array({ maxLength: 11 });
const whole = fc.integer({ min: -99, max: 99 });
const cells = fc
  .array(fc.oneof(whole, fc.constant(-Infinity)), { minLength: 27, maxLength: 27 })
  .map((values) => Float64Array.from(values));
const part = fc.record(
  {
    weight: double,
    isKept: fc.boolean(),
    count: int,
    signs: fc.int8Array(),
    marks: fc.uint8Array(),
  },
  { requiredKeys: ["weight", "isKept", "count", "signs"] },
);
const FIVE = { minLength: 5, maxLength: 5 };

const ARGUMENTS = {
  onDoubles: [double, double],
  onInts: [int, int],
  onBytes: [fc.uint8Array(FIVE), fc.int8Array(FIVE)],
  inOrder: [small],
  countTo: [fc.nat(300)],
  reversed: [fc.record({ parts: fc.array(part), order: fc.array(int) })],
  scaled: [doubles, double],
  largestMagnitude: [doubles],
  nextBelow: [doubles, small, double],
  largestSum: [cells, small, small, small],
  layer: [cells, small, whole],
};

/** NaN has many bit patterns, and each prints alike. */
const spelled = (value) => fc.stringify(value instanceof Float64Array ? [...value] : value);

describe.each(Object.keys(BUILDS))("the %s build", (name) => {
  test.each(Object.entries(ARGUMENTS))("agrees with JavaScript in %s", (called, arbitraries) => {
    const compiled = only(name)[called];
    const property = fc.property(fc.tuple(...arbitraries), (values) => {
      const [is, was] = [compiled(...values), plain[called](...values)];
      if (called === "reversed") expect(is).toEqual(was);
      else expect(spelled(is)).toBe(spelled(was));
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("does not take another trap for a lack of memory", () => {
    const functions = new Compiled(plain, BUILDS[name], 1).on(0);
    expect(() => functions.remainder(1, 0)).toThrow(WebAssembly.RuntimeError);
    expect(() => functions.lastBelow(0)).toThrow("Array is empty in WebAssembly");
  });
});

describe("work that does not fit in 32 bits", () => {
  const asJavaScript = Object.fromEntries(Object.keys(plain).map((name) => [name, () => "plain"]));
  const compiled = new Compiled(asJavaScript, BUILDS.fast, 1);

  test.each([2 ** 27, 2 ** 29 + 1, -1])(
    "is left to JavaScript: an array of %d doubles",
    (length) => {
      expect(compiled.on(0).lengthOf(length)).toBe("plain");
      expect(compiled.on(0).lengthOf(3)).toBe(3);
    },
  );

  test("is left to JavaScript: an argument of 4 GB and a little more", () => {
    expect(compiled.on(0).largestMagnitude({ length: 2 ** 29 + 1 })).toBe("plain");
  });

  test.each([2 ** 32 + 3, 0.5, Infinity])("is left to JavaScript: %d for an int", (value) => {
    expect(compiled.on(0).remainder(value, 2)).toBe("plain");
  });

  // The blocks are never written to, so they take addresses and no memory.
  test("fills the addresses up to 4 GB, and never wraps", () => {
    const { heap, functions } = compiled.instantiate();
    const { allocate, cutBack } = heap.exports;
    const addresses = [1, 2, 3, 4].map(() => allocate(1e9) >>> 0);
    expect(addresses.map((address) => Math.floor(address / 1e9))).toEqual([0, 1, 2, 3]);
    expect(functions.countTo(40)).toEqual(plain.countTo(40));
    expect(functions.scaled(Float64Array.of(1, 2), 3)).toEqual(Float64Array.of(3, 6));
    expect(functions.lengthOf(4e7)).toBe("plain");
    cutBack(addresses[3]);
    expect(allocate(1) >>> 0).toBe(addresses[3]);
  });

  test("is begun again as a whole if it has objects", () => {
    const counts = [];
    new Compiled({ newHoard: () => [], hoard: (list) => list.push(0) }, BUILDS.fast, 1).with(
      0,
      (functions) => {
        const owner = functions.newHoard();
        for (const length of [1, 1, 2 ** 28]) counts.push(functions.hoard(owner, length));
      },
    );
    expect(counts).toEqual([1, 2, 1, 2, 3]);
  });
});

const LARGEST = 2 ** 31 - 1;

test.each([
  ["itemAt", [Int32Array.of(1, 2), 2], "Index out of range"],
  ["itemAt", [Int32Array.of(1, 2), -1], "Index out of range"],
  ["largestSum", [new Float64Array(5), 0, 2, 4], "Assertion failed"],
  ["layer", [new Float64Array(5), 2, 0], "Assertion failed"],
  ["polynomial", [65_536, 32_768, 0, 0], "32 bits"],
  ["polynomial", [LARGEST, 1, 1, 0], "32 bits"],
  ["polynomial", [-LARGEST, 1, 0, 2], "32 bits"],
  ["markCount", [{ weight: 0, isKept: true, count: 0, signs: [] }], /at .*samples.portable.ts:\d+/],
  ["asInt", [0.5], /32 bits .* at tools.portable.samples.portable.ts:\d+/],
  ["asInt", [2 ** 31], "32 bits"],
  ["asInt", [NaN], "32 bits"],
])("the checked build traps in %s of %j", (name, values, message) => {
  expect(() => only("checked")[name](...values)).toThrow(message);
});

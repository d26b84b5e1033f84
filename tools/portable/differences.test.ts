/** What would have two meanings does not compile. */
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { build } from "./build.js";

const entry = fileURLToPath(new URL("sample.portable.ts", import.meta.url));
const HEAD = 'import { imul, type int } from "@exact-matching/core/internal/portable";';

/** The message of a build of these lines, the first of which is line 2. */
function complaintOf(lines) {
  const read = () => [HEAD, ...lines].join("\n");
  return build(entry, { read }).then(
    () => "",
    (error) => error.message,
  );
}

/** Statements, and a part of the reason why each is refused. Those without one are allowed. */
const STATEMENTS = [
  ["return 10 ** 12;", "a power"],
  ["return x ** 2;", "a power"],
  ["return 2 ** n;", "a power"],
  ["return 2 ** 1e1;", "a power"],
  ["return 2 ** 3 ** 2;", "a power"],
  ["return 1.2 ** 3;", "a power"],
  ["x **= 3;", "a power"],
  ["return 2 ** 53 + 1e12;"],
  ["return n / 2;", "a division"],
  ["n /= 2;", "a division"],
  ["const half = 1 / 2; return half;", "a division"],
  ["return ints.length / ints[0];", "a division"],
  ["return (n as number) / 2 + x / 2 + n / x;"],
  ["n = (x / 2) as int;", "this quotient"],
  ["n = Math.floor(x / 2) as int;"],
  ["return n * n;", "this product"],
  ["return x + ((n * n) as number);", "this product"],
  ["return Math.sqrt(n * 1000);", "this product"],
  ["return x * n * n + ints[n * n];"],
  ["return n >>> 0;", ">>>"],
  ["n >>>= n;", ">>>"],
  ["return imul(n >>> 15, 0x9e3779b1);"],
  ["return bytes[0] + bytes[1];", "8 bits"],
  ["return bytes[0] - 1;", "8 bits"],
  ["return -signs[0];", "8 bits"],
  ["return bytes[0] << 8;", "8 bits"],
  ["let byte = bytes[0]; byte++; return byte;", "8 bits"],
  ["let byte = bytes[0]; byte += 200; return byte;", "8 bits"],
  [
    "const copy = bytes.slice(); copy[0] += 200; copy[1] = n ? 1 : 0; return (bytes[0] as int) - 1;",
  ],
  ["const vast = 3000000000; return vast + vast;", "only `int` and `number`"],
  ["const vast = 5000000000; return (vast + vast) as number;", "only `int` and `number`"],
  ["return new Float32Array(1)[0];", "only `int` and `number`"],
  ["return new Uint32Array(1)[0];", "only `int` and `number`"],
  ['return "ab".length;', "strings"],
  ["return Math.log(x);", "Math.log"],
  ["return Math.pow(x, x);", "Math.pow"],
  ["return Math.hypot(x, x);", "Math.hypot"],
  ["return [10, 9].sort()[0];", "Array's sort"],
  ["return ints.at(n);", "Int32Array's at"],
  ["return ints.slice().sort()[0];"],
  ["return new Array<int>(n)[0];", "not undefined"],
  ["return new Array<int>(n).fill(0)[0];"],
  ["const copy = ints.slice(); copy[n++] += 1;", "twice"],
  ["const copy = ints.slice(); copy[imul(n, n)]++;", "twice"],
  ["const copy = ints.slice(); copy[copy[n]]++; copy[n++] = 1;"],
  ["ints[0] = 1;", "a copy"],
  ["ints[0]++;", "a copy"],
  ["ints.subarray(1).fill(0);", "a copy"],
  ["const maybe: Int32Array | undefined = ints; return maybe === null ? 1 : 0;", "`null`"],
  ["var old = 1;", "`var`"],
  ["/* null, and n / 2 */ return 1;"],
];
const DECLARATIONS = [
  ["let calls: int = 0;", "outside a function"],
  ["const TABLE = new Int32Array(4);", "outside a function"],
  ["const HALF = 1 / 2;", "a division"],
  ["const VAST: number = 2 ** 51;"],
];

const PARAMETERS = "n: int, x: number, ints: Int32Array, bytes: Uint8Array, signs: Int8Array";
const CASES = [...STATEMENTS, ...DECLARATIONS];
let complaint = "";

beforeAll(async () => {
  complaint = await complaintOf([
    ...STATEMENTS.map(
      ([code], at) =>
        `export function f${at}(${PARAMETERS}): number { if (n) { ${code} } return 0; }`,
    ),
    ...DECLARATIONS.map(([code]) => code),
  ]);
});

test.each(CASES.map(([code, reason], at) => [code, reason, at + 2]))("%s", (_, reason, line) => {
  const said = complaint.split("\n").find((text) => text.includes(`sample.portable.ts:${line}:`));
  expect(said).toEqual(reason && expect.stringContaining(reason));
});

test("a refusal names the line of the source, after a destructuring of several lines", async () => {
  const lines = [
    "export function f(ints: Int32Array): int {",
    "const {",
    "length,",
    "} =",
    "ints;",
  ];
  expect(await complaintOf([...lines, "return length / 2; }"])).toContain("sample.portable.ts:7:");
});

test.each([
  ["export function f(list: number[]): void {}", "must be a typed array"],
  ["export function f(list: Uint16Array): void {}", "takes or gives a Uint16Array"],
  ["export function f(n: int = 1): void {}", "a default"],
  ["class Tree {} export function f(trees: Tree[]): void {}", "inside a list or a record"],
  [
    "interface Flags { readonly a: boolean; readonly b: boolean; } export function f(flags: Flags): void {}",
    "adjacent booleans",
  ],
])("the border refuses %s", async (code, reason) => {
  expect(await complaintOf([code])).toContain(reason);
});

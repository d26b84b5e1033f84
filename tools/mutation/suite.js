// Stands in for "vitest" in the checker's tests: it lists them, so that they can run many times.
export { expect } from "vitest";

/** Each as `{ name, run }`, in the order of their declaration. */
export const tests = [];
/** What must have ended before any test runs. */
export const preparations = [];

function withTables(declare) {
  const table = (spread) => (rows) => (name, body) => {
    for (const row of rows)
      declare(name, () => (spread && Array.isArray(row) ? body(...row) : body(row)));
  };
  return Object.assign(declare, { each: table(true), for: table(false) });
}

export const test = withTables((name, ...rest) => {
  tests.push({ name, run: rest.find((argument) => typeof argument === "function") });
});
export const it = test;
export const describe = withTables((_, ...rest) => rest.at(-1)());

export function beforeAll(prepare) {
  preparations.push(prepare);
}

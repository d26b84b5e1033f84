import { verify } from "@exact-matching/certificate";
import { expect } from "vitest";

/** The result as a file would hold it, which loses nothing and is accepted. */
export function expectVerified(subject, result) {
  const saved = JSON.parse(JSON.stringify(result));
  expect(saved).toEqual(result);
  expect(verify(subject, saved)).toMatchObject({ accepted: true });
  return saved;
}

/** The rules that a result or a proof uses. */
export function rulesOf(value) {
  return [...JSON.stringify(value).matchAll(/"rule":"([a-z-]+)"/g)].map(([, rule]) => rule);
}

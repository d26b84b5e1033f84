import type { Field } from "../field.ts";

/** Rejects the first place at which `claim` departs from the plain JSON that `truth` lists. */
export function requireFields(claim: Field, truth: object): void {
  if (Array.isArray(truth)) claim.list(truth.length);
  for (const [key, value] of Object.entries(truth)) {
    const field = Array.isArray(truth) ? claim.at(Number(key)) : claim.get(key);
    if (typeof value === "object" && value !== null) requireFields(field, value);
    else field.oneOf([value]);
  }
}

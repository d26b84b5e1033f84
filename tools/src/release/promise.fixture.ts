/** What a release promises of a value: its fields stay, and so do their values but for these. */

/** Wording, and the choice among equally good proofs, may change. Their type may not. */
const FREE = new Set(
  `explanation established reason:text summary notes proof potentials witnesses possible hall
  vertexCover trace construction`.split(/\s+/),
);

/** Release f956036 promises no more of these: they follow from the proof, or are for people. */
export const FREE_IN_ASSIGNMENTS = new Set([
  ...FREE,
  ..."certificate method culprits warnings tutte".split(" "),
]);

/** A value as JSON, with what JSON would lose spelled out. */
export function record(value) {
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: [...value].map(record) };
  if (typeof value === "function") return "a function";
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (Array.isArray(value)) return value.map(record);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, record(field)]));
}

function typeOf(value) {
  return value === null ? "null" : Array.isArray(value) ? "list" : typeof value;
}

/** The places at which a program that expects `before` would be let down by `now`. */
export function breaches(before, now, free = FREE, place = "value") {
  const key = place.split(".").at(-1);
  const differs = [`${place}: was ${JSON.stringify(before)}, is ${JSON.stringify(now)}`];
  if (typeOf(before) !== typeOf(now)) return differs;
  // A verdict's `reason` is a sentence, and a result's is one word of a fixed few.
  if (free.has(key === "reason" && before.includes(" ") ? "reason:text" : key)) return [];
  if (typeOf(before) === "list" && before.length !== now.length) return differs;
  if (typeof before !== "object" || before === null) return before === now ? [] : differs;
  return Object.keys(before).flatMap((field) =>
    breaches(before[field], now[field], free, `${place}.${field}`),
  );
}

/** What a release promises of a value: its fields stay, and so do their values but for these. */

/** Wording, and the choice among equally good proofs, may change. Their type may not. */
const FREE = new Set(
  `explanation established reason:text summary notes proof potentials witnesses possible hall
  vertexCover trace construction`.split(/\s+/),
);

/** A value as JSON, with what JSON would lose spelled out. */
export function record(value) {
  if (ArrayBuffer.isView(value)) return { [value.constructor.name]: [...value] };
  if (Array.isArray(value)) return value.map(record);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(fields.map(([key, field]) => [key, record(field)]));
}

function typeOf(value) {
  return value === null ? "null" : Array.isArray(value) ? "list" : typeof value;
}

/** The places at which a program that expects `before` would be let down by `now`. */
export function breaches(before, now, place = "value") {
  const key = place.split(".").at(-1);
  const differs = [`${place}: was ${JSON.stringify(before)}, is ${JSON.stringify(now)}`];
  if (typeOf(before) !== typeOf(now)) return differs;
  // A verdict's `reason` is a sentence, and a result's is one word of a fixed few.
  if (FREE.has(key === "reason" && before.includes(" ") ? "reason:text" : key)) return [];
  if (typeOf(before) === "list" && before.length !== now.length) return differs;
  if (typeof before !== "object" || before === null) return before === now ? [] : differs;
  return Object.keys(before).flatMap((field) =>
    breaches(before[field], now[field], `${place}.${field}`),
  );
}

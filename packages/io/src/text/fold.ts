/** One spelling for all letter cases, and for 1, 1.0 and 1,00. */
export function fold(value: string): string {
  return value
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/^(-?\d+)[.,]0{1,2}$/, "$1");
}

/** A number without the zeros that a format string padded it with. 1.000 may be a thousand. */
export function shortened(value: string): string {
  return /^-?\d+\.(?:\d{4,}|\d+e[+-]?\d+)$/i.test(value) ? String(Number(value)) : value;
}

/** The first spelling of each value. */
export function spellings(values: Iterable<string>): string[] {
  const first = new Map<string, string>();
  for (const value of values) if (!first.has(fold(value))) first.set(fold(value), value);
  return [...first.values()];
}

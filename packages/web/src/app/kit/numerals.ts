/** Numbers as people type them. */

const PLAIN = /^-?\d+(\.\d+)?$/;

/** Thousands set off by one mark, with the other as the decimal mark. */
const GROUPED = [
  /^(-?[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/,
  /^(-?[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
  /^(-?[1-9]\d{0,2}(?:[\s'’]\d{3})+)(?:[.,](\d+))?$/,
];

/** What a text can mean, in plain digits: nothing, one number, or two, as "1,250" does. */
export function meaningsOf(typed: string, isWhole: boolean = false): string[] {
  const text = typed
    .trim()
    .replace(/^[−–]/, "-")
    .replace(/^\+/, "")
    .replace(/^(-?)(?=[.,])/, "$10");
  const thousands = GROUPED.flatMap((pattern) => {
    const [, whole, fraction] = pattern.exec(text) ?? [];
    return whole ? whole.replace(/[^-\d]/g, "") + (fraction ? `.${fraction}` : "") : [];
  });
  const fractions = [text.replace(",", ".")].filter((plain) => PLAIN.test(plain));
  if (isWhole) return [...thousands, ...fractions].filter((plain) => /^\d{1,15}$/.test(plain));
  // The page itself writes 1.125 for a fraction, and nobody writes 1,000 for one.
  if (text.includes(".") && fractions.length > 0) return fractions;
  return thousands.length > 0 && text.endsWith(",000") ? thousands : [...thousands, ...fractions];
}

/** A number where that loses no digit. */
export function numberOf(plain: string): number | { decimal: string } {
  return `${Number(plain)}` === plain ? Number(plain) : { decimal: plain };
}

/** Round numbers for axes and bins. */

/** The least of …, 0.5, 1, 2, 5, 10, … that cuts `length` into at most `pieces`. */
export function roundStep(length: number, pieces: number): number {
  const exponent = Math.floor(Math.log10(length / pieces));
  const steps = [1, 2, 5, 10, 20].map((digits) => Number(`${digits}e${exponent}`));
  return steps.find((step) => length / step <= pieces) ?? 1;
}

/** `times * step`, without the noise that binary fractions leave in the last digits. */
export function multiple(times: number, step: number): number {
  return Number((times * step).toPrecision(15)) + 0;
}

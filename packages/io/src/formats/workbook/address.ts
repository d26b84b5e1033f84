/** A cell's place, and its address such as "C3". Lines count from 1, and columns from 0. */
export type Place = readonly [line: number, column: number];

export function addressOf([line, column]: Place): string {
  return lettersOf(column) + line;
}

export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

export function placeOf(address: string): Place | undefined {
  const [, letters, line] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!letters) return undefined;
  return [
    Number(line),
    [...letters].reduce((sum, mark) => 26 * sum + mark.charCodeAt(0) - 64, 0) - 1,
  ];
}

/** Files come into a job as new parts, or in the place of the file that some parts refer to. */
import { type Data, type FileRef, type Kind, nextId, type Part, USES, type Use } from "./job.ts";
import { carriedOver } from "./roles.ts";

/** A new file, with the first cells of each sheet. Any file but a workbook has one, without a name. */
export interface Arrival {
  readonly file: FileRef;
  readonly size: number;
  readonly sheets: readonly { readonly name?: string; readonly rows: readonly string[][] }[];
}

export function partName({ file, reading: { sheet } }: Part): string {
  return sheet === undefined ? file.name : `${file.name}, sheet ${sheet}`;
}

export function usesOf(kind: Kind): Use[] {
  return USES.filter((use) => use !== "with" || kind === "lists");
}

/** The use that no part has yet, though the job needs it. */
export function lacking({ kind, parts }: Data): Use | undefined {
  return usesOf(kind)
    .filter(isSingle)
    .find((use) => !parts.some((part) => part.use === use));
}

function isSingle(use: Use): boolean {
  return use === "main" || use === "with";
}

/** Beside a list whose people are paired with each other, a file mostly has the earlier pairs. */
export function nextUse(data: Data): Use {
  return lacking(data) ?? (isOneList(data) ? "pairs" : "table");
}

function isOneList({ kind }: Data): boolean {
  return kind === "pairUp" || kind === "gifts";
}

function withParts(data: Data, parts: readonly Part[]): Data {
  const word = isOneList(data) ? "met" : "listed";
  const taken = new Set(parts.map(({ as }) => as));
  function named(part: Part): Part {
    if (part.use !== "pairs" || part.as !== undefined) return part;
    const as = taken.has(word) ? `${word}${part.id}` : word;
    taken.add(as);
    return { ...part, as };
  }
  const inOrder = USES.flatMap((use) => parts.filter((part) => part.use === use));
  return { ...data, parts: inOrder.map(named) };
}

export function withPart(data: Data, id: number, change: Partial<Part>): Data {
  return withParts(
    data,
    data.parts.map((part) => (part.id === id ? { ...part, ...change } : part)),
  );
}

export function withoutPart(data: Data, id: number): Data {
  return { ...data, parts: data.parts.filter((part) => part.id !== id) };
}

export function withNewPart(data: Data, file: FileRef, use: Use, sheet?: string): Data {
  return withParts(data, [
    ...data.parts,
    { id: nextId(data.parts), file, use, reading: { sheet } },
  ]);
}

/** Of several sheets, the first is taken by its name: in a later version another may be first. */
export function withArrival(data: Data, { file, sheets }: Arrival, use: Use): Data {
  return withNewPart(data, file, use, sheets.length > 1 ? sheets[0].name : undefined);
}

/** Only what says how to get at the cells outlasts a change of use. */
function usedAs(
  { id, file, reading: { sheet, encoding, delimiter, decimal } }: Part,
  use: Use,
): Part {
  return { id, file, use, reading: { sheet, encoding, delimiter, decimal } };
}

/** Whichever part had a use that only one can have takes this part's old one. */
export function withUse(data: Data, part: Part, use: Use): Data {
  return withParts(
    data,
    data.parts.map((own) => {
      if (own.id === part.id) return usedAs(own, use);
      return own.use === use && isSingle(use) ? usedAs(own, part.use) : own;
    }),
  );
}

export function withKind(data: Data, kind: Kind): Data {
  const second = kind === "lists" ? data.parts.find(({ use }) => use !== "main") : undefined;
  const parts = data.parts.map((part) => {
    if (part === second) return usedAs(part, "with");
    return isSingle(part.use) ? usedAs(part, part.use === "main" ? "main" : "table") : part;
  });
  return withParts({ id: data.id, kind, parts }, parts);
}

/** The first files of a job. The largest leads, but a list of people goes before their earlier pairs. */
export function withFirstFiles(data: Data, arrivals: readonly Arrival[]): Data {
  const rowsOf = ({ sheets: [first] }: Arrival): readonly string[][] => first?.rows ?? [];
  const names = new Set(arrivals.flatMap(rowsOf).map(([name]) => name));
  /** Pairs may have a name twice in their first column, and have names in their second. */
  function likenessToPairs(arrival: Arrival): number {
    const rows = rowsOf(arrival);
    if (!isOneList(data) || rows.length === 0) return 0;
    const hasRepeat = new Set(rows.map(([name]) => name)).size < rows.length;
    const partners = rows.filter(([, second]) => second && names.has(second));
    return Number(hasRepeat) + partners.length / rows.length;
  }
  return arrivals
    .toSorted(
      (one, other) => likenessToPairs(one) - likenessToPairs(other) || other.size - one.size,
    )
    .reduce((all, arrival) => withArrival(all, arrival, nextUse(all)), {
      ...data,
      id: arrivals[0].file.stamp,
    } as Data);
}

export interface Replacement {
  readonly name: string;
  readonly parts: readonly Part[];
}

/** What a new file could replace: a workbook with all its sheets, or any one part. */
export function replacements({ parts }: Data, { sheets }: Arrival): Replacement[] {
  const has = ({ reading: { sheet } }: Part): boolean =>
    sheets.some(({ name }) => name !== undefined && (sheet === undefined || sheet === name));
  return parts.flatMap((part) => {
    const sharing = parts.filter(({ file }) => file.stamp === part.file.stamp);
    if (sharing.length === 1 || !sharing.every(has)) return { name: partName(part), parts: [part] };
    return part === sharing[0] ? { name: part.file.name, parts: sharing } : [];
  });
}

/** `lost` are the parts whose roles found no columns, and are proposed afresh. */
export function withReplaced(
  data: Data,
  targets: readonly Part[],
  { file, sheets }: Arrival,
): { data: Data; lost: Part[] } {
  const lost: Part[] = [];
  const parts = data.parts.map((part) => {
    if (!targets.some(({ id }) => id === part.id)) return part;
    const found = sheets.find(({ name }) => name === part.reading.sheet);
    // A sheet that has gone from its workbook must be missed, and not stood in for by another.
    const isKept = found !== undefined || sheets.length > 1 || targets.length > 1;
    const reading = { ...part.reading, sheet: isKept ? part.reading.sheet : undefined };
    const roles = part.roles && carriedOver(part.roles, (found ?? sheets[0])?.rows ?? []);
    if (part.roles && !roles) lost.push(part);
    return { ...part, file, reading, roles };
  });
  return { data: { ...data, parts }, lost };
}

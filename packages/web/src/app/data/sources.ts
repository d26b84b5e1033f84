import type { Input, Source } from "../../protocol.ts";

let lastId = 0;

/** The bytes are copied, since a browser cannot read a file again once it has been saved over. */
export async function fromFile(file: File): Promise<Source> {
  const bytes = new Blob([await file.arrayBuffer()]);
  return { id: ++lastId, name: file.name, bytes, origin: "file", choices: {} };
}

export function fromPaste(text: string): Source {
  const id = ++lastId;
  return { id, name: `pasted-${id}.txt`, bytes: new Blob([text]), origin: "page", choices: {} };
}

export function fromExample({ name, text }: { name: string; text: string }): Source {
  return { id: ++lastId, name, bytes: new Blob([text]), origin: "example", choices: {} };
}

/** A workbook that the page has made of a table. */
export function fromCopy({ name, choices }: Source, bytes: Blob): Source {
  const id = ++lastId;
  const stem = (choices.sheet ?? name.replace(/\.\w+$/, "")).replace(/[^\p{L}\p{N}]+/gu, "-");
  return { id, name: `${stem}-copy-${id}.xlsx`, bytes, origin: "page", choices: {} };
}

/** Another sheet of the same workbook. */
export function fromSheet(book: Source, sheet: string): Source {
  return { ...book, id: ++lastId, choices: { sheet } };
}

/**
 * A file with the name of an earlier one is its mended version, and takes its place. Any other is a
 * table, but for the pairs themselves: of the first files, those are the largest.
 */
export function withSources(input: Input | undefined, sources: readonly Source[]): Input {
  if (!input) {
    const [pairs, ...tables] = sources.toSorted((one, other) => other.bytes.size - one.bytes.size);
    return { pairs, tables, pool: false };
  }
  const earlier = [input.pairs, ...input.tables];
  const [pairs, ...tables] = earlier.map((old) => {
    const mended = sources.find(({ name }) => name === old.name);
    return mended ? { ...mended, id: ++lastId, choices: old.choices } : old;
  });
  const added = sources.filter(({ name }) => !earlier.some((old) => old.name === name));
  return { ...input, pairs, tables: [...tables, ...added] };
}

/** The first of `sources` takes the place of the pairs. */
export function withPairs(input: Input, sources: readonly Source[]): Input {
  const [pairs] = sources;
  return withSources(pairs.name === input.pairs.name ? input : { ...input, pairs }, sources);
}

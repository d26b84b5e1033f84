/** The page's files, as the engine takes them. */
import { ExactMatchingError, readText } from "@exact-matching/engine";
import type { Source as File, InputOptions } from "@exact-matching/engine/internal/input";
import type { Input, Source } from "../protocol.ts";

/** Each message brings new copies, and the engine remembers a reading only for the very same blob. */
let blobs = new Map<number, Blob>();

/** The same files and flags as in the command that the page shows. */
export function engineInput({ pairs, tables, pool }: Input): { file: File; options: InputOptions } {
  blobs = new Map([pairs, ...tables].map(({ id, bytes }) => [id, blobs.get(id) ?? bytes]));
  const fileOf = ({ id, name }: Source): File => ({ name, content: blobs.get(id) as Blob });
  const { sheet, ...choices } = pairs.choices;
  return {
    file: { ...fileOf(pairs), sheet },
    options: {
      ...choices,
      pool,
      tables: tables.map((table) => ({ ...table.choices, ...fileOf(table) })),
    },
  };
}

export async function decode(blob: Blob): Promise<string> {
  return readText(await bytesOf(blob));
}

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** The message of a fault in the input. Any other error is thrown on. */
export function faultOf(error: unknown): string {
  if (error instanceof ExactMatchingError) return error.message;
  throw error;
}

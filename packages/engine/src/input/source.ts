/** A user's file, wherever it came from, and the one way in which a reader of `io` gets at it. */
import { ArgumentError, ExactMatchingError, InputError, LimitError } from "@exact-matching/core";
import { quote } from "@exact-matching/core/internal/text";
import type { FileOptions, StoredFile } from "@exact-matching/io";

/** A file. Any option given here, such as `sheet`, holds for this file alone. */
export interface Source extends Omit<FileOptions, "fileName" | "pool"> {
  /** What messages call it. An ending such as .mtx or .json settles the format. */
  readonly name?: string;
  readonly content: Uint8Array | string | Blob | StoredFile;
}

export type Content = Exclude<Source["content"], Blob>;
export type Reader<Read> = (content: Content, options: FileOptions) => Read | Promise<Read>;

export function isSource(input: unknown): input is Source {
  return typeof input === "object" && input !== null && "content" in input && !Array.isArray(input);
}

/** As it is written on the command line. */
export function nameOf({ name = "the file", sheet }: Pick<Source, "name" | "sheet">): string {
  return sheet === undefined ? name : `${name}#${sheet}`;
}

/** The name without its folders, which would tell of the machine and not of the file. */
export function baseName(name: string): string {
  return name.replace(/^.*[\\/]/s, "");
}

/** Hands a file to a reader, and puts the file's name before the reader's complaints. */
export async function readSource<Read>(
  source: Source,
  reader: Reader<Read>,
  shared: FileOptions = {},
): Promise<Read> {
  const { name, content, ...own } = source;
  if (name !== undefined && typeof name !== "string") {
    throw new ArgumentError(`a file's name must be a string, not ${quote(name)}`);
  }
  const options = { ...shared, ...defined(own), fileName: name };
  const read = async (): Promise<Read> =>
    reader(
      content instanceof Blob ? new Uint8Array(await content.arrayBuffer()) : content,
      options,
    );
  try {
    return await recall(content, reader, options, read);
  } catch (error) {
    throw blamed(nameOf(source), error);
  }
}

/** For the readers that cannot take a file in parts. */
export function whole(content: Content): Uint8Array | string {
  if (typeof content !== "object" || content === null || !("read" in content)) return content;
  const bytes = new Uint8Array(content.size);
  content.read(bytes, 0);
  return bytes;
}

/** The last reading of each `Blob` by each reader. A blob cannot change, so that is never stale. */
const lastRead = new WeakMap<Blob, WeakMap<object, { how: string; read: Promise<unknown> }>>();

function recall<Read>(
  content: Source["content"],
  reader: Reader<Read>,
  options: FileOptions,
  read: () => Promise<Read>,
): Promise<Read> {
  if (!(content instanceof Blob)) return read();
  const byReader = lastRead.get(content) ?? new WeakMap();
  lastRead.set(content, byReader);
  const how = JSON.stringify(options);
  const earlier = byReader.get(reader);
  const last = earlier?.how === how ? earlier : { how, read: read() };
  byReader.set(reader, last);
  return last.read as Promise<Read>;
}

/** Runs a step that works on what a file holds, and puts the file's name before its complaints. */
export function blaming<T>(name: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw blamed(name, error);
  }
}

/** A reader's complaint of an option, such as an unknown encoding, is one of this file too. */
function blamed(name: string, error: unknown): unknown {
  if (!(error instanceof ExactMatchingError)) return error;
  const message = `${name}: ${error.message}`;
  if (error instanceof LimitError) return new LimitError(message, { cause: error });
  return Object.assign(new InputError(message), { line: (error as InputError).line, cause: error });
}

export function defined<Options extends object>(options: Options): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as Options;
}

/** A file that is read a window at a time. Memory for the whole of it is slower to get than to fill. */

/** The bytes of a file that stays where it is. They are read more than once, and must not change. */
export interface StoredFile {
  readonly size: number;
  /** Fills `target` with the bytes from `position` on. It never reaches past the end of the file. */
  read(target: Uint8Array, position: number): void;
}

/** Text in UTF-8, as windows of whole lines. Each is valid until the next is taken. */
export interface Utf8Lines extends Iterable<Uint8Array> {
  readonly size: number;
}

const LF = 0x0a;
const CR = 0x0d;
/** Small enough to stay in the cache. */
const WINDOW = 1 << 18;

export function isStoredFile(input: unknown): input is StoredFile {
  const { size, read } = (input ?? {}) as Partial<StoredFile>;
  return typeof read === "function" && Number.isSafeInteger(size) && (size as number) >= 0;
}

/** The file's first `length` bytes, or all that it has. */
export function headOf(file: StoredFile, length: number = Infinity): Uint8Array {
  const bytes = new Uint8Array(Math.min(length, file.size));
  file.read(bytes, 0);
  return bytes;
}

export function inOneWindow(bytes: Uint8Array): Utf8Lines {
  return { size: bytes.length, [Symbol.iterator]: () => [bytes].values() };
}

export function inWindows(file: StoredFile, length: number = WINDOW): Utf8Lines {
  return { size: file.size, [Symbol.iterator]: () => windows(file, afterLastLine, length) };
}

/** Each window but the last ends where `cut` says. If it says 0, it is shown more bytes. */
export function* windows(
  file: StoredFile,
  cut: (bytes: Uint8Array) => number,
  length: number = WINDOW,
): Generator<Uint8Array> {
  let buffer = new Uint8Array(length);
  for (let position = 0; position < file.size; ) {
    const bytes = buffer.subarray(0, file.size - position);
    file.read(bytes, position);
    const end = position + bytes.length === file.size ? bytes.length : cut(bytes);
    if (end === 0) buffer = new Uint8Array(Math.min(2 * buffer.length, file.size - position));
    else yield bytes.subarray(0, end);
    position += end;
  }
}

/** 0 if no line ends here. A final CR does not count, since it may be the first half of a line end. */
function afterLastLine(bytes: Uint8Array): number {
  return bytes.lastIndexOf(LF) + 1 || bytes.subarray(0, -1).lastIndexOf(CR) + 1;
}

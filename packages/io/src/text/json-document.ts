/** A parsed JSON file that can say on which line a value stands. */
import { InputError, LimitError } from "@exact-matching/core";
import { printable, quote } from "@exact-matching/core/internal/text";
import { countLineEnds } from "./lines.ts";

export type Path = readonly (string | number)[];

/** `JSON.parse` takes one string, and V8's longest has 2^29 - 24 characters. */
const LONGEST_DOCUMENT = 500_000_000;

/** Says where in a file a value stands. */
export interface Places {
  /** An error about the value at `path`, which must exist. `cause` follows the value's name. */
  fault(path: Path, cause: string): InputError;
  lineOf(path: Path): number;
}

export class JsonDocument implements Places {
  readonly root: unknown;
  readonly #text: string;

  /** `repair` gets one chance to turn a text that is not JSON into one that is, line for line. */
  constructor(pieces: Iterable<string>, repair?: (text: string) => string) {
    let text = "";
    for (const piece of pieces) {
      if (text.length + piece.length > LONGEST_DOCUMENT) {
        throw new LimitError(`the JSON exceeds the limit of ${LONGEST_DOCUMENT} characters`);
      }
      text += piece;
    }
    this.#text = text.replace(/^\ufeff+/, "");
    if (this.#text.trim() === "") throw new InputError("the file is empty");
    this.root = parse(this.#text);
    if (this.root === undefined && repair) {
      this.#text = repair(this.#text);
      this.root = parse(this.#text);
    }
    if (this.root === undefined) {
      // Engines word their errors differently, and often give no position.
      const at = scan(this.#text.trimEnd());
      const rest = this.#text.slice(at, at + 20).split(/[\r\n]/)[0];
      const cause =
        this.#text.slice(at).trim() === "" ? "it ends too soon" : `unexpected ${quote(rest)}`;
      throw new InputError(`this is not valid JSON: ${cause}`, this.#lineAt(at));
    }
  }

  fault(path: Path, cause: string): InputError {
    const steps = path.map((step) =>
      typeof step === "number" ? `[${step}]` : `.${printable(step)}`,
    );
    const name = steps.join("").replace(/^\./, "") || "the file";
    return new InputError(`${name} ${cause}`, this.lineOf(path));
  }

  /** Our own formats may state a version. */
  checkVersion(version: unknown): void {
    if (version === undefined || version === 1) return;
    throw this.fault(
      ["version"],
      `must be the number 1, the only one known, not ${quote(version)}`,
    );
  }

  lineOf(path: Path): number {
    return this.#lineAt(scan(this.#text, path));
  }

  #lineAt(offset: number): number {
    return 1 + countLineEnds(this.#text.slice(0, offset).replace(/\r\n?/g, "\n"));
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The offset of the value at `target`, or else of the first token that breaks JSON's grammar. */
function scan(text: string, target?: Path): number {
  const space = /[ \t\r\n]*/y;
  const literal = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
  /** A number for each open list and a key for each open object. */
  const path: (string | number)[] = [];
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  }
  function take(mark: string): boolean {
    skip(space);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }
  function takeString(): string | undefined {
    if (!take('"')) return undefined;
    const start = at - 1;
    while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
    const value = parse(text.slice(start, ++at));
    if (typeof value === "string") return value;
    at = start;
    return undefined;
  }
  function takeKey(): boolean {
    const key = takeString();
    if (key !== undefined) path.push(key);
    return key !== undefined && take(":");
  }

  for (;;) {
    if (path.length === target?.length && path.every((step, depth) => step === target[depth])) {
      skip(space);
      return at;
    }
    if (take("[")) {
      if (!take("]")) {
        path.push(0);
        continue;
      }
    } else if (take("{")) {
      if (!take("}")) {
        if (!takeKey()) return at;
        continue;
      }
    } else if (takeString() === undefined && !skip(literal)) return at;

    // A value has ended: close what it completes, and move on to the next.
    while (path.length > 0 && take(typeof path.at(-1) === "number" ? "]" : "}")) path.pop();
    const step = path.pop();
    if (step === undefined) {
      skip(space);
      return at;
    }
    if (!take(",")) return at;
    if (typeof step === "number") path.push(step + 1);
    else if (!takeKey()) return at;
  }
}

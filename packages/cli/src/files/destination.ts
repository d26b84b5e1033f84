/** Files that the command writes: checked before the work starts, and replaced in one step. */
import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { open, rename } from "node:fs/promises";
import { basename, dirname, extname, join, resolve } from "node:path";
import { OUTPUTS } from "@exact-matching/engine/internal/answer";
import { inChunks } from "@exact-matching/io/internal/chunks";
import { fileError, UsageError } from "../exit/usage-error.ts";
import { locate, STDIN } from "./input.ts";

export interface Destination {
  /** As the user wrote it. */
  readonly path: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  /** The file itself, past any symbolic link, so that the link survives. */
  readonly target: string;
  /** The permissions of the file that will be replaced. */
  readonly mode?: number;
}

const PAGE = [".html", ".htm"];
const EXTENSIONS = {
  "--output": OUTPUTS as readonly string[],
  "--report": PAGE,
  "--units": [".csv", ".xlsx"],
  "--export": [".lp"],
  page: PAGE,
};

/** Finds out now whether `path` can be written later without harm to the `inputs`. */
export function checkDestination(
  flag: keyof typeof EXTENSIONS,
  path: string | undefined,
  ...inputs: readonly string[]
): Destination | undefined {
  if (path === undefined) return undefined;
  const extension = extname(path).toLowerCase();
  if (!EXTENSIONS[flag].includes(extension) || !path.toLowerCase().endsWith(extension)) {
    const endings = EXTENSIONS[flag].join(" or ");
    throw new UsageError(`${flag} needs a file name that ends in ${endings}, not "${path}"`);
  }
  try {
    const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing) {
      if (!existing.isFile()) throw new UsageError(`cannot write ${path}: it is not a plain file`);
      if (inputs.some((input) => isInput(existing, locate(input).path))) {
        throw new UsageError(`${flag} ${path} would replace the input`);
      }
      accessSync(path, constants.W_OK);
    }
    const target = followLinks(path);
    const probe = temporaryBeside(target);
    writeFileSync(probe, "", { flag: "wx" });
    rmSync(probe);
    return { path, extension, target, mode: existing && Number(existing.mode) & 0o777 };
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

/** Readers see the old file or the whole new one, never a part. */
export async function writeAtomically(
  { path, target, mode }: Destination,
  content: Iterable<string> | Uint8Array,
): Promise<void> {
  const temporary = temporaryBeside(target);
  const discard = (): void => rmSync(temporary, { force: true });
  process.once("exit", discard);
  try {
    const file = await open(temporary, "wx", mode);
    try {
      if (mode !== undefined) await file.chmod(mode);
      for (const chunk of content instanceof Uint8Array ? [content] : inChunks(content)) {
        await file.appendFile(chunk);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (error) {
    discard();
    throw fileError(`write ${path}`, error);
  } finally {
    process.off("exit", discard);
  }
}

/** By identity, since links and redirections give one file many names. */
function isInput(file: BigIntStats, input: string): boolean {
  try {
    const { dev, ino } =
      input === STDIN ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
    return dev === file.dev && ino === file.ino;
  } catch {
    return false; // Reading the input will say what is wrong with it.
  }
}

/** Like `realpath`, for a file that may not exist yet. `stat` has already refused a loop. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  const file = join(folder, basename(path));
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(file))) : file;
}

/** In the same folder, because a rename is atomic only within one file system. */
function temporaryBeside(target: string): string {
  return join(dirname(target), `.exmatch-${process.pid}-${Math.random().toString(36).slice(2)}`);
}

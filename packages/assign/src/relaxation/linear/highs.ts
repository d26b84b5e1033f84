/** Loads HiGHS, once, when the first linear program needs it. */
import { ExactMatchingError, LimitError } from "@exact-matching/core";
import type { Task } from "@exact-matching/core/internal/task";
import type { Highs } from "highs";

/** Gives what the default export of the `highs` package resolves to. */
export type HighsLoader = () => Promise<unknown>;

const loaded: WeakMap<HighsLoader, Highs> = new WeakMap();

async function loadPackage(): Promise<unknown> {
  const library: { default: unknown } = await import("highs");
  // The manifest tells bundlers for browsers to leave the package out.
  if (typeof library.default !== "function") throw new Error("in a browser, give loadHighs");
  return (library.default as HighsLoader)();
}

export function* highsFrom(loader: HighsLoader = loadPackage): Task<Highs> {
  if (!loaded.has(loader)) {
    yield loader().then(
      (highs) => loaded.set(loader, highs as Highs),
      (error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error);
        throw new ExactMatchingError(
          `highs, which these rules need, could not be loaded: ${cause}`,
          { cause: error },
        );
      },
    );
  }
  return loaded.get(loader) as Highs;
}

/** What to throw for an error from HiGHS. One that has run out of memory is of no more use. */
export function explained(error: unknown, loader: HighsLoader = loadPackage): unknown {
  // It aborts where C++ would throw `bad_alloc`.
  if (!(error instanceof Error && /^Aborted\(|WebAssembly memory/.test(error.message)))
    return error;
  loaded.delete(loader);
  return new LimitError(
    'the linear program that these rules need is too large for the memory of HiGHS (2 GB at most). Leave out the pairs that are of no use, with a "none where" rule',
    { cause: error },
  );
}

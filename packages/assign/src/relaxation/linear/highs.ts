/** Loads HiGHS, once, when the first linear program needs it. */
import { ExactMatchingError } from "@exact-matching/core";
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

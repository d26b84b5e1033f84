import { createRequire } from "node:module";
import type { Highs } from "highs";

/** The package declares its types for CommonJS, where its default import is not callable. */
export function loadHighs(): Promise<Highs> {
  return createRequire(import.meta.url)("highs")();
}

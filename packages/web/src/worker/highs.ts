import type { InitOptions } from "highs";
import { unpack } from "../unpack.ts";

let loader: (() => Promise<unknown>) | undefined;

/**
 * What `optimize` calls if the rules need HiGHS: only then is it unpacked and compiled. It is always
 * the same function, since `optimize` keeps what each loader gave.
 */
export function highsLoader(packed: string): () => Promise<unknown> {
  loader ??= async () => {
    // The package's declarations are those of its CommonJS build, which nests the default export.
    const library: { default: unknown } = await import("highs");
    const load = library.default as (options: InitOptions) => Promise<unknown>;
    // Without `locateFile` it would work out the address of the file that it does not need.
    return load({ wasmBinary: await unpack(packed), locateFile: (name) => name });
  };
  return loader;
}

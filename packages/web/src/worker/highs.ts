import { unpack } from "../unpack.ts";

/** `highs` 1.15 declares an option `wasmBinary` but never reads it. It does read Emscripten's hook. */
type Load = (options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): void;
}) => Promise<unknown>;

let loader: (() => Promise<unknown>) | undefined;

/**
 * What `optimize` calls if the rules need HiGHS: only then is it unpacked and compiled. It is always
 * the same function, since `optimize` keeps what each loader gave.
 */
export function highsLoader(packed: string): () => Promise<unknown> {
  loader ??= async () => {
    const library: { default: unknown } = await import("highs");
    const binary = await unpack(packed);
    return new Promise((resolve, reject) => {
      (library.default as Load)({
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(binary, imports).then(({ instance }) => done(instance), reject);
        },
      }).then(resolve, reject);
    });
  };
  return loader;
}

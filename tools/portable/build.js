// Compiles a portable file, and what it imports, to the `Build` that `Compiled` takes.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { inAssemblyScript, interfacesIn } from "./dialect.js";
import { differences } from "./differences.js";
import { observing } from "./observe.js";
import { signaturesOf } from "./signatures.js";

const FLAGS = "-o wasm --enable simd --runtime stub --importMemory --noExportMemory";
const FAST = "--uncheckedBehavior always -O3 --noAssert";
const CHECKED = "checked.ts --uncheckedBehavior never --debug -O1";

const root = fileURLToPath(new URL("../..", import.meta.url));
const own = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

// The stub is the runtime for which the library clears new arrays itself. Ours takes its place.
asc.libraryFiles["rt/index-stub"] = "";

/**
 * A `checked` build traps on an index out of range, and on an `int` that overflows or is not whole.
 * `read` gets the path of each portable file.
 */
export async function build(
  path,
  { checked, debug, read = (file) => readFileSync(file, "utf8") } = {},
) {
  const entry = relative(root, path).replaceAll("\\", "/");
  const flags = `heap.ts ${FLAGS} ${checked ? CHECKED : FAST}${debug ? " --debug" : ""}`;
  const sources = new Map();
  const seen = [];
  let bytes;
  let signatures;

  const options = {
    readFile(name) {
      if (name === "heap.ts" || name === "checked.ts") return own(name);
      if (/\bprimitives\.ts$/.test(name)) return own("primitives.ts");
      if (!name.endsWith(".portable.ts")) return null;
      sources.set(name, read(join(root, name)));
      return inAssemblyScript(sources.get(name));
    },
    writeFile(_name, written) {
      bytes = JSON.stringify([...written]);
    },
    transforms: [
      class {
        afterCompile() {
          const refused = differences(seen, sources, this.program, entry);
          if (refused.length > 0) throw new SyntaxError(refused.join("\n"));
          const records = new Set([...sources.values()].flatMap(interfacesIn));
          signatures = signaturesOf(this.program, entry, records);
        }
      },
    ],
  };
  const { error, stderr } = await observing(seen, checked, () =>
    asc.main([entry, ...flags.split(" ")], options),
  );
  const complaint = error instanceof SyntaxError ? error.message : stderr.toString() || error;
  if (complaint) throw new Error(`${entry} does not compile:\n${complaint}`);
  return { bytes, signatures };
}

// A package's `generate` script: `node compile.js src/NAME.portable.ts...` compiles each entry and
// what it imports, and writes NAME.generated.ts beside it: the `Build` that `Compiled` takes.
// With `--debug`, functions keep their names in a profile.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { assemblyScriptHeader } from "../notices.js";
import { build } from "./build.js";

const { values, positionals } = parseArgs({
  options: { debug: { type: "boolean" } },
  allowPositionals: true,
});

for (const entry of positionals) {
  writeFileSync(
    entry.replace(".portable.ts", ".generated.ts"),
    `${assemblyScriptHeader()}// Compiled from ${entry}. Do not edit.
import type { Build } from "@exact-matching/core/internal/compiled";
export const BUILD: Build = ${JSON.stringify(await build(entry, values))};\n`,
  );
}

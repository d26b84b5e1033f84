/** Builds dist/library: what `import { solve } from "exact-matching"` loads, and its types. */
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "../../../packages/cli/scripts/bundle.ts";

const here = fileURLToPath(new URL(".", import.meta.url));
const outdir = join(here, "../../../dist/library");
const types = join(outdir, "types");

/** The installed package has no `@exact-matching/*` beside it, so its types refer to each other. */
function relink(file: string): void {
  const text = readFileSync(file, "utf8").replace(
    /"@exact-matching\/(\w+)(?:\/([\w/-]+))?"/g,
    (_, name: string, entry: string = "index") => {
      const target = join(types, "packages", name, "src", `${entry}.js`);
      return `"./${relative(dirname(file), target).replaceAll("\\", "/")}"`;
    },
  );
  writeFileSync(file, text);
}

await bundle(outdir, {
  entryPoints: { index: join(here, "../../../packages/engine/src/index.ts") },
  platform: "browser",
  target: "es2023",
  // The readers of workbooks and of XML stay in files that most programs never load.
  splitting: true,
  external: ["highs"],
});
execSync("tsc -p tsconfig.library.json", { cwd: here, stdio: "inherit" });
for (const file of readdirSync(types, { recursive: true, encoding: "utf8" })) {
  if (file.endsWith(".d.ts")) relink(join(types, file));
}
writeFileSync(
  join(outdir, "index.d.ts"),
  'export * from "./types/packages/engine/src/index.js";\n',
);

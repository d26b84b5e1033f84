/** Bundles with esbuild, and keeps the licences of the libraries that end up inside. */
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { asText, noticesOf } from "../../../tools/notices.js";

/** glpk.js is GPL-3.0, so it is never bundled. */
const GLPK = "glpk.js";

/** HiGHS looks for its WebAssembly file beside its own code, so it stays a dependency. */
const HIGHS = "highs";

/**
 * Commander is CommonJS and requires Node's modules, for which an ES module has no `require`. The
 * import has a name that no bundled library uses, since esbuild does not see this text.
 */
const REQUIRE =
  'import { createRequire as __requireFrom } from "node:module"; const require = __requireFrom(import.meta.url);';

/** Replaces `outdir` by the command. A lazy import becomes a file that most runs never open. */
export function bundleCommand(outdir: string, external: readonly string[] = []): Promise<void> {
  return bundle(outdir, {
    entryPoints: {
      exmatch: source("exmatch.ts"),
      index: source("index.ts"),
      "ilp-worker": source("methods/ilp/worker.ts"),
    },
    platform: "node",
    target: "node20",
    splitting: true,
    inject: [fileURLToPath(new URL("shared-chunk.ts", import.meta.url))],
    // Less to scan at start-up. Names stay, for the stack trace of a fault.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    logOverride: { "ignored-bare-import": "silent" },
    external: [GLPK, HIGHS, ...external],
    banner: { js: REQUIRE },
  });
}

function source(path: string): string {
  return fileURLToPath(new URL(`../src/${path}`, import.meta.url));
}

export async function bundle(outdir: string, options: BuildOptions): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    ...options,
    outdir,
    bundle: true,
    format: "esm",
    metafile: true,
    logLevel: "warning",
  });
  const notices = noticesOf(Object.keys(metafile.inputs));
  // With "LICENSE" in its name, pnpm would pack this file in place of the project's own licence.
  writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), `${asText(notices)}\n`);
}

/** The package's `generate` script: builds the page, and writes it as a TypeScript module. */
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { html, stylesheet } from "@exact-matching/report/internal/pages";
import { build, type Metafile, type Plugin } from "esbuild";
import { asHeader, asText, noticesOf } from "../../../tools/notices.js";

const OUTPUT = "src/page.generated.ts";
const EXAMPLE = ["choices.csv", "projects.csv", "supervisors.csv", "rules.txt"];

/** `assign` tells bundlers to leave HiGHS out of a browser, which would drop the page's copy too. */
const withHighs: Plugin = {
  name: "highs",
  setup: ({ onResolve }) => onResolve({ filter: /^highs$/ }, () => ({ path: pathOf("highs") })),
};

function pathOf(specifier: string): string {
  return fileURLToPath(import.meta.resolve(specifier));
}

async function bundle(entry: string): Promise<{ text: string; inputs: Metafile["inputs"] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    // A page that is opened from a file cannot start a worker that is a module.
    format: "iife",
    target: ["chrome111", "firefox115", "safari16.4"],
    minify: true,
    legalComments: "none",
    // HiGHS asks for these two only under Node, or to find the file that the page hands it.
    external: ["node:*"],
    define: { "import.meta.url": '""' },
    plugins: [withHighs],
    write: false,
    metafile: true,
    logLevel: "warning",
  });
  return { text: outputFiles[0].text, inputs: metafile.inputs };
}

/** An element that the browser does not run. src/app/embedded.ts unpacks it. */
async function packed(id: string, content: string | Uint8Array): Promise<string> {
  const bytes = await promisify(gzip)(content);
  return `<script type="text/plain" id="${id}">${bytes.toString("base64")}</script>`;
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

const example = EXAMPLE.map((name) => ({
  name,
  text: readFileSync(`../../examples/projects/${name}`, "utf8"),
}));
const [app, worker, css, highs] = await Promise.all([
  bundle("src/app/main.tsx"),
  bundle("src/worker/main.ts"),
  bundle("src/app/page.css"),
  packed("highs", readFileSync(pathOf("highs/runtime"))),
]);
if (/<!--|<\/script/i.test(app.text)) throw new Error("The script cannot stand inside a page");

const style = `${stylesheet}${css.text}`;
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(app.text)} 'wasm-unsafe-eval'`,
  `style-src ${hashOf(style)}`,
  "worker-src blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
const notices = noticesOf([
  ...[app, worker, css].flatMap(({ inputs }) => Object.keys(inputs)),
  pathOf("highs/runtime"),
]);
const licences = asText([`exact-matching\n\n${readFileSync("../../LICENSE", "utf8")}`, ...notices])
  .split(/\r?\n/)
  .map((line) => html`${line}`)
  .join("\n");

const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Who goes where</title>
<style>${style}</style>
</head>
<body>
<header class="top">
<h1>Who goes where</h1>
<p class="lead">Match students to projects, reviewers to papers, or people to each other, by your own rules. You get the best assignment, with a proof that there is no better one.</p>
<p class="note">Your data stays on this device. The page works offline, and cannot send anything.</p>
</header>
<main id="app"><p>This page needs a recent browser with JavaScript. If you see it in a preview, save it and open the saved file.</p></main>
<footer><details><summary>Made with exact-matching. Licences</summary><pre>${licences}</pre></details></footer>
${await packed("example", JSON.stringify(example))}
${await packed("worker", worker.text)}
${highs}
<script>${app.text}</script>
</body>
</html>
`;

writeFileSync(
  OUTPUT,
  `${asHeader(notices)}// Built by the \`generate\` script. Do not edit.\nexport const PAGE: string = ${JSON.stringify(page)};\n`,
);

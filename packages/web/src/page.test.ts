import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { page } from "./index.ts";

const between = (start, end) => page().split(start)[1].split(end)[0];
const unpacked = (id) =>
  gunzipSync(Buffer.from(between(`<script type="text/plain" id="${id}">`, "<"), "base64"));

it("has a policy that admits its own script and style, and no address", () => {
  const hash = (tag) =>
    createHash("sha256")
      .update(between(`<${tag}>`, `</${tag}>`))
      .digest("base64");
  expect(between('"Content-Security-Policy" content="', '"').split("; ")).toEqual([
    "default-src 'none'",
    `script-src 'sha256-${hash("script")}' 'wasm-unsafe-eval'`,
    `style-src 'sha256-${hash("style")}'`,
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ]);
});

it("holds HiGHS and the licences of its libraries, but not glpk.js", () => {
  expect(WebAssembly.validate(unpacked("highs"))).toBe(true);
  expect(unpacked("worker").toString()).not.toMatch(/glp_/i);
  const notices = between("<pre>", "</pre>");
  for (const library of ["preact", "highs", "papaparse", "saxen", "fflate"]) {
    expect(notices).toMatch(new RegExp(`^${library} \\d.*\\n[^]{0,200}Copyright`, "m"));
  }
});

// The licence notices of others' code that we ship. A bundle gets them from the files that went
// into it, so a new dependency needs no entry here. A generated source begins with its own.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const RULE = "=".repeat(72);
const MARK = "// | ";

/**
 * What is compiled into a package's WebAssembly, and named by none of its files. For HiGHS this is
 * from its THIRD_PARTY_NOTICES.md, without the parts that the build leaves out, and its toolchain.
 * @type {Record<string, [name: string, copyright: string, terms?: string][]>}
 */
const COMPILED_IN = {
  "highs 1.15": [
    ["cuPDLP-C", "Copyright (c) 2023 COPT-Public"],
    ["pdqsort", "Copyright (c) 2015 Orson Peters", "zlib"],
    [
      "Emscripten",
      "Copyright (c) 2010-2014 Emscripten authors\nCopyright Joyent, Inc. and other Node contributors",
    ],
    ["musl", "Copyright (c) 2005-2020 Rich Felker, et al."],
    ["libc++", "Part of the LLVM Project", "Apache-2.0 WITH LLVM-exception"],
  ],
};

/** @param {string} path @returns {string} */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r", "").trimEnd();

/** @param {string} folder @returns {string[]} */
function licenceFilesIn(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files
    .filter(({ name }) =>
      /^(licen[sc]e|copying|notice|third.party)[\w-]*(\.(md|txt))?$/i.test(name),
    )
    .map(({ name }) => read(join(folder, name)));
}

/**
 * A package's notice, and one for each work that is compiled into it. Code that it has taken from
 * elsewhere is found by a licence file or a legal comment among the `files` that we use.
 * @param {string} folder @param {readonly string[]} files @returns {string[]}
 */
function noticesOfPackage(folder, files) {
  const { name, version } = JSON.parse(read(join(folder, "package.json")));
  const texts = new Set(licenceFilesIn(folder));
  if (texts.size === 0) throw new Error(`${name} has no licence file, so it cannot be shipped`);
  for (const file of files) {
    for (let inner = dirname(file); inner.length > folder.length; inner = dirname(inner))
      for (const text of licenceFilesIn(inner)) texts.add(text);
    for (const comment of read(file).match(/^\/\*(!|[*\s]*@license)[\s\S]*?\*\//gm) ?? [])
      texts.add(comment);
  }
  const line = `${name} ${version.replace(/\.[^.]*$/, "")}`;
  const inside = COMPILED_IN[line];
  if (!inside && files.some((file) => file.endsWith(".wasm")))
    throw new Error(`List in tools/notices.js what is compiled into ${line}`);
  const own = [...texts].join("\n\n");
  // Each of these that states no terms has those of the MIT licence, as its host does.
  const mit = own.match(/Permission is hereby granted[\s\S]*/)?.[0];
  return [
    `${name} ${version}\n\n${own}`,
    ...(inside ?? []).map(
      ([work, copyright, terms]) =>
        `${work}, inside ${name}\n\n${copyright}\n\n${terms ? `Licence: ${terms}` : mit}`,
    ),
  ];
}

/** The notices for all that is in these files. @param {readonly string[]} files @returns {string[]} */
export function noticesOf(files) {
  /** @type {Map<string, string[]>} */
  const packages = new Map();
  const notices = [];
  // A bundler also lists the modules that a manifest disables, which are no files.
  for (const file of files.filter(existsSync).map((path) => realpathSync(path))) {
    const folder = file.match(/^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/)?.[0];
    if (folder) packages.set(folder, [...(packages.get(folder) ?? []), file]);
    else if (file.endsWith(".generated.ts")) notices.push(...noticesInHeader(read(file)));
  }
  for (const [folder, used] of packages) notices.push(...noticesOfPackage(folder, used));
  return [...new Set(notices)].sort();
}

/** @param {readonly string[]} notices @returns {string} */
export function asText(notices) {
  return notices.join(`\n\n${RULE}\n\n`);
}

/** A comment to begin a generated source with. tsc keeps it. @param {readonly string[]} notices @returns {string} */
export function asHeader(notices) {
  return `${asText(notices).replace(/^/gm, MARK)}\n\n`;
}

/** @param {string} source @returns {string[]} */
function noticesInHeader(source) {
  if (!source.startsWith(MARK)) return [];
  const lines = source.slice(0, source.indexOf("\n\n")).split("\n");
  return lines
    .map((line) => line.slice(MARK.length))
    .join("\n")
    .split(`\n\n${RULE}\n\n`);
}

/** For a module that AssemblyScript compiled, which holds parts of its library. @returns {string} */
export function assemblyScriptHeader() {
  const manifest = fileURLToPath(import.meta.resolve("assemblyscript/package.json"));
  return asHeader(noticesOf([manifest]));
}

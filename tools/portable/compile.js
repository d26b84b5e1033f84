// A package's `generate` script: `node compile.js src/NAME.portable.ts...` compiles each entry and
// what it imports, and writes NAME.generated.ts beside it: the `Build` that `Compiled` takes.
// With `--debug`, functions keep their names in a profile.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { inAssemblyScript, interfacesIn } from "./dialect.js";

const FLAGS =
  "--enable simd --runtime stub --importMemory --noExportMemory --use abort= --uncheckedBehavior always -O3 --noAssert";
const own = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

const flags = process.argv.slice(2).filter((argument) => argument.startsWith("--"));

for (const entry of process.argv.slice(2).filter((argument) => !flags.includes(argument))) {
  const output = entry.replace(".portable.ts", ".generated.ts");
  const build = JSON.stringify(await compile(entry));
  writeFileSync(
    output,
    `// Compiled from ${entry}. Do not edit.
import type { Build } from "@exact-matching/core/internal/compiled";
export const BUILD: Build = ${build};\n`,
  );
}

async function compile(entry) {
  const records = new Set();
  const build = {};
  const { error, stderr } = await asc.main(
    [entry, "heap.ts", "-o", "wasm", ...FLAGS.split(" "), ...flags],
    {
      readFile(name) {
        if (name === "heap.ts") return own("heap.ts");
        if (/\bprimitives\.ts$/.test(name)) return own("primitives.ts");
        if (!name.endsWith(".portable.ts")) return null;
        const source = readFileSync(name, "utf8");
        for (const record of interfacesIn(source)) records.add(record);
        return inAssemblyScript(source);
      },
      writeFile(_name, bytes) {
        build.bytes = JSON.stringify([...bytes]);
      },
      transforms: [
        class {
          afterCompile() {
            build.signatures = signaturesOf(this.program, entry, records);
          }
        },
      ],
    },
  );
  if (error || stderr.toString()) throw new Error(`${entry} does not compile:\n${stderr}`);
  return build;
}

/** For each exported function, the shapes of its result and of its parameters. */
function signaturesOf(program, entry, records) {
  function shapeOf(type) {
    const declared = type.getClass();
    if (!declared) return { i32: "int", f64: "number", bool: "boolean", void: "void" }[type];
    const { name } = declared.prototype;
    if (name === "Array") return { list: shapeOf(declared.typeArguments[0]) };
    if (/^(Int8|Uint8|Int32|Float64)Array$/.test(name)) return name;
    if (!records.has(name)) return "object";
    const fields = [...declared.members.values()]
      .flatMap(({ instance }) => (instance?.isField ? [instance] : []))
      .map((field) => [field.name, field.memoryOffset, shapeOf(field.type)]);
    if (fields.some(([, offset]) => offset % 4 > 0))
      throw new Error(`${name} has adjacent booleans`);
    return { bytes: declared.nextMemoryOffset, fields };
  }

  const { exports } = program.filesByName.get(entry.replace(/\.ts$/, ""));
  return Object.fromEntries(
    [...exports].map(([name, prototype]) => {
      const { returnType, parameterTypes } = program.resolver.resolveFunction(prototype).signature;
      return [name, [returnType, ...parameterTypes].map(shapeOf)];
    }),
  );
}

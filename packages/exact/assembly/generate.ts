/** The package's `generate` script: compiles kernel.ts and writes the bytes as a TypeScript module. */
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { assemblyScriptHeader } from "../../../tools/notices.js";
import { DELAY, PRIME } from "../src/algebra/field.ts";

const OUTPUT = "src/algebra/kernel.generated.ts";

const flags = [
  ["assembly/kernel.ts", "--outFile", OUTPUT],
  ["--use", `PRIME=${PRIME}`, "--use", `DELAY=${DELAY}`],
  ["--enable", "simd", "--runtime", "stub", "--importMemory", "--noExportMemory"],
  ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
];

const { error, stderr } = await asc.main(flags.flat(), {
  writeFile(_name: string, bytes: Uint8Array | string): void {
    const lines = [
      "// Compiled from assembly/kernel.ts by the `generate` script. Do not edit.",
      `export const KERNEL_BASE64: string = "${Buffer.from(bytes).toString("base64")}";`,
    ];
    writeFileSync(OUTPUT, `${assemblyScriptHeader()}${lines.join("\n")}\n`);
  },
});
if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`, { cause: error });

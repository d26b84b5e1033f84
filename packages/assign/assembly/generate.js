// The package's `generate` script: compiles pricing.ts and writes the bytes as a TypeScript module.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const OUTPUT = "src/model/pricing.generated.ts";
const FLAGS = "--enable simd --runtime stub --importMemory --noExportMemory -O3 --noAssert";

const { error, stderr } = await asc.main(
  ["assembly/pricing.ts", "-o", OUTPUT, ...FLAGS.split(" ")],
  {
    writeFile(_name, bytes) {
      const constant = `export const PRICING_BASE64: string = "${Buffer.from(bytes).toString("base64")}";`;
      writeFileSync(OUTPUT, `// Compiled from assembly/pricing.ts. Do not edit.\n${constant}\n`);
    },
  },
);
if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`, { cause: error });

/** The package's portable functions, each of which runs as WebAssembly where it can. */
import { Compiled } from "@exact-matching/core/internal/compiled";
import { BUILD } from "./loops.generated.ts";
import * as plain from "./loops.portable.ts";

/** A size counts terms. None of the functions needs 100 bytes for one. */
export const loops: Compiled<typeof plain> = new Compiled(plain, BUILD, 16_000_000);

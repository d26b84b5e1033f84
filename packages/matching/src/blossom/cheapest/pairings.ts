import { Compiled } from "@exact-matching/core/internal/compiled";
import { BUILD } from "./pairings.generated.ts";
import * as plain from "./pairings.portable.ts";

/** A size counts edges. Blossoms that are opened leave garbage, which only JavaScript collects. */
export const pairings: Compiled<typeof plain> = new Compiled(plain, BUILD, 100_000);

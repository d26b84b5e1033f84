// Runs portable code as WebAssembly.
export { type Build, Compiled } from "../portable/compiled.ts";

// Small pieces of text, gathered for writing.
export { inChunks } from "../write/chunks.ts";

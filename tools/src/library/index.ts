export * from "../../../packages/engine/src/index.ts";

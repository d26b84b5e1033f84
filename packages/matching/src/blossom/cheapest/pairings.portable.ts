// What is compiled to WebAssembly.

export { graphOf } from "../graph.portable.ts";
export { sharedWeights } from "./nested-sets.portable.ts";
export { advance, begin, finish, isWithin, nodesOf } from "./stage.portable.ts";

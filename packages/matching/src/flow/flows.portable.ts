// What is compiled to WebAssembly.
export { advance, begin, optimum, overfull } from "./balancing.portable.ts";
export { residualComponents } from "./components.portable.ts";
export { tightTree } from "./tight-tree.portable.ts";

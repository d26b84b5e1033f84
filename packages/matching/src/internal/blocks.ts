// Smaller networks with the same weights: blocks and folds.
export { type Blocks, findBlocks, splitBlocks } from "../blocks/components.ts";
export { type Fold, fold } from "../blocks/fold.ts";

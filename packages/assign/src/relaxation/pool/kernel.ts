import { type Model, positionIn } from "../../model/model.ts";
import type { Kernel } from "../kernel.ts";
import { BlossomKernel } from "./blossom-kernel.ts";
import { faceKernel } from "./faces.ts";
import { isBipartite, poolGraphOf } from "./pool-graph.ts";

/** Undefined unless the model is a pool that needs blossoms, and has one partner each at most. */
export function poolKernel(model: Model): Kernel | undefined {
  const { names, faces, rows, upper } = model;
  if (!names) return undefined;
  const graph = poolGraphOf(model);
  if (upper.some((most, row) => graph.nameAt[row] >= 0 && most > 1)) return undefined;
  // A flow keeps more rows than the names'.
  if (faces.length === 0 && graph.edgeCount === model.pairCount && isBipartite(graph))
    return undefined;
  let kernel: Kernel = new BlossomKernel(model, names, graph);
  for (const { goalRow, sign } of faces) {
    const row = positionIn(rows, goalRow);
    if (row >= 0) kernel = faceKernel(model, kernel, row, sign);
  }
  return kernel;
}

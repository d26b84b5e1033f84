import { loops } from "../../loops.ts";
import { helpersFrom, type Model, perModel, sizeOf } from "../../model/model.ts";
import type { RowNetwork } from "./network.portable.ts";

/** The model must have no impossible row. */
export const networkOf: (model: Model) => RowNetwork = perModel((model) =>
  loops.on(sizeOf(model)).buildNetwork(model, helpersFrom(model)),
);

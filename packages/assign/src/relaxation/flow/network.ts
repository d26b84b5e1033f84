import { loops } from "../../loops.ts";
import { type Model, sizeOf } from "../../model/model.ts";
import type { RowNetwork } from "./network.portable.ts";

const built: WeakMap<Model, RowNetwork> = new WeakMap();

/** The model must have no impossible row. */
export function networkOf(model: Model): RowNetwork {
  const network = built.get(model) ?? loops.on(sizeOf(model)).buildNetwork(model);
  built.set(model, network);
  return network;
}

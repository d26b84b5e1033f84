/** A model with fewer open pairs, and without the rows that these can no longer break. */
import { loops } from "../loops.ts";
import { type Model, pairNumbers, sizeOf } from "./model.ts";
import { firstAtLeast } from "./positions.portable.ts";
import { chosen, type Pairs, type Restricted } from "./restriction.portable.ts";
import { joined, stretchesOf } from "./stretches.ts";

const NO_PAIRS: Int32Array = new Int32Array(0);
/** With more pairs, a model is not copied whole. */
const LARGE = 100_000;

/** `open` and `used` are ascending positions. Every other pair is unused. */
export function restrict(model: Model, open: Int32Array, used: Int32Array = NO_PAIRS): Model {
  const part =
    model.pairCount > LARGE
      ? restrictLarge(model, open, used)
      : loops.on(sizeOf(model)).restriction(model, model, open, used);
  return {
    ...model,
    ...part,
    pairCount: open.length,
    used: used.length > 0 ? { pairs: pairNumbers(model, used), earlier: model.used } : model.used,
  };
}

function restrictLarge(model: Model, open: Int32Array, used: Int32Array): Restricted {
  const size = (open.length + used.length) * model.depth;
  const { restricted } = open.length > LARGE ? loops.plain : loops.on(size);
  return restricted(model, pairsAt(model, open), pairsAt(model, used));
}

/** `chosen` for a model of any size. Only its sparse bands pass through WebAssembly. */
export function pairsAt({ pairs, cost, bands }: Model, positions: Int32Array): Pairs {
  const dense = chosen({ pairs, cost, bands: bands.filter(({ pair }) => !pair) }, positions);
  const sparse = bands.filter(({ pair }) => pair);
  if (sparse.length === 0 || positions.length === 0) return dense;
  const parts = stretchesOf(cost, sparse).map(({ first, cost, bands }) => {
    const from = firstAtLeast(positions, 0, first);
    const own = positions.subarray(from, firstAtLeast(positions, from, first + cost.length));
    return loops.on(cost.length * sparse.length).merged(bands, own, from);
  });
  const band = {
    firstRow: 0,
    pair: joined(parts.map(({ pair }) => pair as Int32Array)),
    row: joined(parts.map(({ row }) => row)),
    coefficient:
      parts[0].coefficient && joined(parts.map((part) => part.coefficient as Float64Array)),
  };
  return { ...dense, bands: [...dense.bands, band] };
}

/** The model without the rows that cannot be broken. It lists its `pairs`. */
export function withoutIdleRows(model: Model): Model {
  return restrict(model, loops.on(model.pairCount).allBut(model.pairCount, -1));
}

/** The model with one pair decided. */
export function decide(model: Model, position: number, isUsed: boolean): Model {
  const open = loops.on(model.pairCount).allBut(model.pairCount, position);
  return restrict(model, open, isUsed ? Int32Array.of(position) : NO_PAIRS);
}

/** The model with one row's bounds narrowed. */
export function narrow(model: Model, row: number, atLeast: number, atMost: number): Model {
  const [lower, upper] = [model.lower.slice(), model.upper.slice()];
  lower[row] = Math.max(lower[row], atLeast);
  upper[row] = Math.min(upper[row], atMost);
  return { ...model, lower, upper };
}

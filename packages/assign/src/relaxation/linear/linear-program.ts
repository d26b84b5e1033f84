/**
 * A model as a linear program on HiGHS, with uses from 0 to 1. Nothing that HiGHS says is trusted:
 * its duals are rounded and evaluated exactly, and its solutions are checked. The program stays
 * loaded, so a model with fewer pairs only changes its bounds, and any other inherits a basis.
 */
import type { Task } from "@exact-matching/core/internal/task";
import type { Highs, Model as Program } from "highs";
import { type Duals, largestCost, magnitudeOf, noDuals } from "../../model/duals.ts";
import { pairLines } from "../../model/matrix.ts";
import { type Model, pairNumber, positionIn, pricedLimits } from "../../model/model.ts";
import type { Limits } from "../../model/multipliers.portable.ts";
import { gather } from "../../model/positions.portable.ts";
import { fraction } from "../pricing/candidates.portable.ts";
import { powerOfTwo, type Relaxed } from "../relaxed.ts";
import { carryBasis, flowBasis } from "./basis.ts";
import { programOf, rowUnits } from "./program-data.ts";

/** The model that HiGHS holds, and what its costs and rows were divided by to suit the tolerances. */
interface Loaded {
  readonly model: Model;
  readonly costUnit: number;
  readonly rowUnit: Float64Array;
}

/** How many different amounts of noise there are. */
const NOISE = 1024;
/** Pivots times rows and pairs between two yields: under a second. */
const SLICE = 20_000_000;
/** A run that is resumed factorises its basis anew, which costs about this many pivots. */
const FEWEST_PIVOTS = 100;
/** Rounding the multipliers may cost a bound one part in so many of a unit. */
const PRECISION = 1024;
/** Weighted reduced costs stay below these, of a bound and of a ray, which leaves room for their sums. */
const [BOUND_ROOM, RAY_ROOM] = [2 ** 48, 2 ** 44];
/** Costs are scaled to this, so that HiGHS's tolerances are small beside a unit. */
const LARGEST_COST = 2 ** 14;
/** Noisy costs stay below this, which the flow for a first basis can add up. */
const NOISY_ROOM = 2 ** 38;
/** A program with more than twice the pairs, and so many besides, costs more in pivots than loading anew. */
const SPARE_PAIRS = 50;
/** So many slices for each row and pair mean that it cycles. */
const MOST_SLICES = 10;

export class LinearProgram {
  private readonly highs: Highs;
  private readonly program: Program;
  private loaded: Loaded | undefined;
  /** What HiGHS was last told of the loaded model. */
  private bounds: (Limits & { readonly open: Float64Array }) | undefined;
  private last: Model | undefined;
  /** The loaded position of each of the last model's pairs and rows. */
  private columns: Int32Array = new Int32Array(0);
  private rows: Int32Array = new Int32Array(0);

  constructor(highs: Highs) {
    this.highs = highs;
    this.program = highs.createModel();
    this.program.options.set({
      output_flag: false,
      presolve: "off",
      simplex_scale_strategy: 0,
      simplex_dual_edge_weight_strategy: 1,
    });
  }

  dispose(): void {
    this.program.dispose();
  }

  /** The duals are precise enough for a bound over `pairCount` pairs. */
  *solve(model: Model, pairCount: number, earlier: Relaxed | undefined): Task<Relaxed> {
    const { program } = this;
    const { modelStatus: codes } = this.highs.constants;
    if (!this.place(model)) yield* this.load(model, earlier);
    this.last = model;
    this.setBounds(model);
    const { costUnit } = this.loaded as Loaded;
    program.options.set(
      "simplex_iteration_limit",
      Math.max(FEWEST_PIVOTS, Math.ceil(SLICE / (model.rows.length + model.pairCount))),
    );
    // A run that is resumed may repeat a few pivots, but not for ever.
    for (let slices = 0; slices < MOST_SLICES * (model.rows.length + model.pairCount); slices++) {
      program.raw.run();
      if (program.getModelStatus() !== codes.iterationLimit) break;
      yield;
    }
    const status = program.getModelStatus();
    if (status === codes.optimal) {
      const { colValue, rowDual } = program.getSolution();
      const use = Float64Array.from(this.columns, (column) => colValue[column]);
      return {
        duals: this.rounded(model, costUnit, rowDual, pairCount),
        core: model,
        use,
        basis: { ...program.getBasis(), model: (this.loaded as Loaded).model },
        isLinear: true,
      };
    }
    const ray = status === codes.infeasible ? program.raw.getDualRay().value?.values : undefined;
    if (!ray) this.loaded = undefined;
    return {
      duals: ray ? this.rounded(model, 0, ray, pairCount) : noDuals(model),
      core: model,
      isLinear: true,
    };
  }

  /** For each of these pairs that is basic, the multipliers that isolate it. Only for the last model. */
  inverseRows(model: Model, pairs: readonly number[]): Float64Array[] {
    if (model !== this.last || !this.loaded) return [];
    const { rowUnit } = this.loaded as Loaded;
    const basic = this.program.getBasicVariables();
    return pairs.flatMap((pair) => {
      const at = basic.indexOf(this.columns[pair]);
      if (at < 0) return [];
      const { values } = this.program.getBasisInverseRow(at);
      return [Float64Array.from(this.rows, (row) => values[row] / rowUnit[row])];
    });
  }

  /** HiGHS's multipliers, which belong to a cost divided by `unit`, over a common denominator. */
  private rounded(model: Model, unit: number, values: Float64Array, pairCount: number): Duals {
    const { rowUnit } = this.loaded as Loaded;
    const real = Float64Array.from(this.rows, (row) => ((unit || 1) * values[row]) / rowUnit[row]);
    const magnitude = magnitudeOf(model, Math.sign(unit), real);
    const wanted =
      PRECISION * (pairCount + model.rows.length) * model.largest.reduce((a, b) => Math.max(a, b));
    const scale =
      unit > 0 ? powerOfTwo(Math.min(wanted, BOUND_ROOM / magnitude)) : RAY_ROOM / (magnitude || 1);
    const multipliers = real.map((value) => Math.round(scale * value));
    return { weight: unit > 0 ? scale : 0, multipliers, rows: model.rows };
  }

  /** Finds the model's pairs and rows in the loaded one, if that is worth keeping. */
  private place(model: Model): boolean {
    const held = this.loaded?.model;
    if (
      !held ||
      held.lastCuts !== model.lastCuts ||
      held.pairCount > 2 * model.pairCount + SPARE_PAIRS
    )
      return false;
    this.columns = new Int32Array(model.pairCount).map((_, pair) =>
      positionIn(held.pairs, pairNumber(model, pair)),
    );
    this.rows = model.rows.map((row) => positionIn(held.rows, row));
    return (
      this.columns.every((column, pair) => column >= 0 && held.cost[column] === model.cost[pair]) &&
      !this.rows.includes(-1)
    );
  }

  private *load(model: Model, earlier: Relaxed | undefined): Task<void> {
    const { program } = this;
    const { pairCount, cost } = model;
    const costUnit = powerOfTwo(largestCost(model)) / LARGEST_COST;
    // Ties stall the simplex method. HiGHS would break them anew in each run, and lose its warm
    // start. Our own noise stays, and lowers a solution's cost by much less than a unit.
    const wanted = 4 * NOISE * powerOfTwo(pairCount);
    const grain = Math.min(wanted, powerOfTwo(NOISY_ROOM / largestCost(model)));
    const noise = grain === wanted ? 2 * NOISE : 0;
    const fine = cost.map(
      (each, pair) => grain * each - Math.floor(noise * fraction(pairNumber(model, pair))),
    );
    program.options.set("dual_simplex_cost_perturbation_multiplier", noise > 0 ? 0 : 1);
    const basis = earlier?.basis ? carryBasis(earlier.basis, model) : yield* flowBasis(model, fine);
    program.passModel(
      programOf(
        model,
        fine.map((each) => each / (grain * costUnit)),
      ),
    );
    if (basis) program.raw.setBasis(basis);
    this.bounds = undefined;
    this.loaded = { model, costUnit, rowUnit: rowUnits(model) };
    this.place(model);
  }

  /** Absent pairs are unused, and absent rows hold whatever the present pairs add up to. HiGHS hears only of changes. */
  private setBounds(model: Model): void {
    const { model: held, rowUnit } = this.loaded as Loaded;
    const { start, index, value } = pairLines(held);
    const open = new Float64Array(held.pairCount);
    const [lower, upper] = [new Float64Array(rowUnit.length), new Float64Array(rowUnit.length)];
    for (const column of this.columns) {
      open[column] = 1;
      for (let at = start[column]; at < start[column + 1]; at++) {
        (value[at] < 0 ? lower : upper)[index[at]] += value[at];
      }
    }
    const limits = pricedLimits(model);
    for (let row = 1; row < this.rows.length; row++) {
      lower[this.rows[row]] = limits.lower[row];
      upper[this.rows[row]] = limits.upper[row];
    }
    for (let row = 0; row < rowUnit.length; row++) {
      lower[row] /= rowUnit[row];
      upper[row] /= rowUnit[row];
    }
    const before = this.bounds;
    this.bounds = { open, lower, upper };
    const columns = differences(open.length, (at) => open[at] !== before?.open[at]);
    const rows = differences(
      lower.length,
      (at) => lower[at] !== before?.lower[at] || upper[at] !== before.upper[at],
    );
    const { program } = this;
    if (columns.length > 0)
      program.changeColsBounds(
        { kind: "set", indices: columns },
        new Float64Array(columns.length),
        gather(open, columns),
      );
    if (rows.length > 0)
      program.changeRowsBounds(
        { kind: "set", indices: rows },
        gather(lower, rows),
        gather(upper, rows),
      );
  }
}

function differences(count: number, differs: (at: number) => boolean): Int32Array {
  const places: number[] = [];
  for (let at = 0; at < count; at++) if (differs(at)) places.push(at);
  return new Int32Array(places);
}

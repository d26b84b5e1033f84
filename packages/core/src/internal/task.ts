// Long computations that can be stopped and repeated.
export { type Random, seededRandom, shuffle } from "../random.ts";
export { complete, supervise, type Task } from "../task.ts";

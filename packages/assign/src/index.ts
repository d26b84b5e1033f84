export { type OptimizeOptions, optimize } from "./optimize.ts";

// The way of `verify`.
export { loadClaim } from "../answer/verify.ts";

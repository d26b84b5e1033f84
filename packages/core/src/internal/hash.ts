// The frozen hash of lotteries.
export { hashOf, mixed } from "../hash.ts";

// For the sibling packages, which pin this one's exact version. Not part of the public interface.
export { guaranteedMatching } from "./climb/climb.ts";

export { NO_EDGE } from "../table/palette.ts";
export { fold } from "../text/fold.ts";

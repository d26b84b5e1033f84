// The way of `read`. It loads no solver.
export { type DescribedFile, describeInput } from "../input/description.ts";
export { type InputReport, inputReport } from "../library/read.ts";

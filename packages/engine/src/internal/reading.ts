// The way of `read`. It loads no solver.

export { type InputReport, inputReport } from "../library/read.ts";
export { type DescribedFile, describeInput } from "../question/description.ts";

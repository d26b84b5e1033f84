// Validating what a solver is asked.
export { checkList, checkObject } from "../arguments.ts";
export {
  checkOptions,
  checkQuestion,
  checkSupervision,
  checkWhole,
  covers,
  type Question,
} from "../options.ts";

// Validating what a solver is asked.
export {
  checkOptions,
  checkQuestion,
  checkSupervision,
  checkWhole,
  covers,
  type Question,
} from "../options.ts";

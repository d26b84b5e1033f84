// Running a method for the red count, from the cover to its findings.
export {
  type FormFindings,
  findingsOf,
  runMethod,
  type SolvingMethod,
  type Standing,
} from "../maximum/method.ts";

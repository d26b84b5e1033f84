// Results in plain sentences, which are safe to print.
export {
  assignmentHeadline,
  assignmentRemarks,
  goalInWords,
  leftOut,
  useInWords,
} from "../assignment/wording.ts";

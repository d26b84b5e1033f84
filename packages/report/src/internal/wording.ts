// Results in plain sentences, which are safe to print.
export {
  assignmentHeadline,
  assignmentRemarks,
  conflictHeading,
  culpritInWords,
  goalInWords,
  repairInWords,
  repairsBeside,
  tradeoffHeadline,
  useInWords,
} from "../handouts/wording.ts";

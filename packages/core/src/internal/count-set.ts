// Sets of red counts.
export {
  addRun,
  type CountSet,
  contains,
  fromFlags,
  fromRuns,
  highest,
  lowest,
  members,
  membership,
  progression,
  singleton,
  sumset,
  toRuns,
} from "../result/count-set.ts";

export { loadProblem } from "./problem-folder.ts";

// Maximum matchings, and every cover as a perfect matching.
export { allowedMatching, type PerfectForm, perfectForm } from "../maximum/perfect-form.ts";
export { augment, matchedArcs } from "../maximum/push-relabel.ts";

// Telling parsed rules apart, and making one from another.
export { bounded, limitHolding } from "../language/rewrite.ts";
export { isGoal, isLimit, isLottery, keysIn } from "../language/rule.ts";

// What a file named *.portable.ts may import.
export {
  bestOfTwo,
  clz32,
  greater,
  imul,
  type int,
  largestMagnitude,
  largestSum,
  lesser,
  nextBelow,
  scaled,
} from "../portable/primitives.ts";

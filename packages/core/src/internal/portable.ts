// What a file named *.portable.ts may import.
export {
  clz32,
  greater,
  imul,
  type int,
  largestMagnitude,
  lesser,
  nextBelow,
  scaled,
} from "../portable/primitives.ts";

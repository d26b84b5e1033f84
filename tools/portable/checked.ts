/** In the checked build, these stand for the operations on `int` that JavaScript does in doubles. */

export function whole(value: f64, file: string, line: i32): i32 {
  if (value !== f64(i32(value))) abort("Not a whole number of 32 bits", file, line);
  return i32(value);
}

export function Add(one: i32, other: i32, file: string, line: i32): i32 {
  return whole(f64(one) + f64(other), file, line);
}

export function Sub(one: i32, other: i32, file: string, line: i32): i32 {
  return whole(f64(one) - f64(other), file, line);
}

export function Mul(one: i32, other: i32, file: string, line: i32): i32 {
  return whole(f64(one) * f64(other), file, line);
}

/** In the checked build, these stand for the operations on `int` that JavaScript does in doubles. */

export function whole(value: f64): i32 {
  if (value !== f64(i32(value))) throw new Error("Not a whole number of 32 bits");
  return i32(value);
}

export function Add(one: i32, other: i32): i32 {
  return whole(f64(one) + f64(other));
}

export function Sub(one: i32, other: i32): i32 {
  return whole(f64(one) - f64(other));
}

export function Mul(one: i32, other: i32): i32 {
  return whole(f64(one) * f64(other));
}

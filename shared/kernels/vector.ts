// AssemblyScript. Arguments of type usize are byte addresses of f64 vectors in the module's memory.

/** Σ left·right over `count` entries. */
export function dot(left: usize, right: usize, count: i32): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < count; index++)
    sum += load<f64>(left + (index << 3)) * load<f64>(right + (index << 3));
  return sum;
}

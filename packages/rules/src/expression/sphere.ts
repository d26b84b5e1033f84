/**
 * Angles by power series. JavaScript leaves the last digits of `Math.sin` and `Math.atan` to the
 * engine, but not those of `+ - * /` and `Math.sqrt`.
 */

/** The mean radius of the Earth, in kilometres. */
export const RADIUS = 6371.0088;

/** Of a place on the unit sphere, given in degrees. */
export function coordinates(latitude: number, longitude: number): [number, number, number] {
  const across = sine(90 - latitude);
  return [across * sine(90 - longitude), across * sine(longitude), sine(latitude)];
}

function sine(degrees: number): number {
  const halves = Math.round(degrees / 180);
  const x = (degrees - 180 * halves) * (Math.PI / 180);
  // Within a right angle, the first term left out is below 10^-20.
  let series = 1;
  for (let n = 23; n > 1; n -= 2) series = 1 - (series * x * x) / (n * (n - 1));
  return halves % 2 === 0 ? x * series : -x * series;
}

const ODD_RECIPROCALS = Float64Array.from({ length: 9 }, (_, term) => 1 / (2 * term + 1));

/** The angle between unit vectors u and v, from |u - v| and |u + v|. It is as good near 0 as near pi. */
export function angle(chord: number, diagonal: number): number {
  // atan2(y, x) = 2 atan2(y, x + sqrt(x^2 + y^2)). Below 1/10, the first term left out is under 10^-19.
  let [x, factor] = [diagonal, 2];
  for (; 10 * chord > x; factor *= 2) x += Math.sqrt(x * x + chord * chord);
  const t = chord / x;
  let series = 0;
  for (let term = ODD_RECIPROCALS.length - 1; term >= 0; term--) {
    series = ODD_RECIPROCALS[term] - t * t * series;
  }
  return factor * t * series;
}

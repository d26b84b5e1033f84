/**
 * Coordinates in which the Euclidean distance is that of Mahalanobis. The covariance is pooled within
 * the groups: the products of deviations from each group's own mean, over n minus the number of groups.
 * With its Cholesky factor L, a point x becomes the solution of L z = x.
 */

/** `width` numbers for each point, one point after another. */
export interface Points {
  readonly width: number;
  readonly values: Float64Array;
}

/** A coordinate that the earlier ones `from` decide, within each group. */
export interface Dependence {
  readonly coordinate: number;
  readonly from: readonly number[];
}

/** The share of a variance that must remain once the earlier coordinates are known. */
const INDEPENDENT = 1e-10;

/** Changes the points in place, unless the covariance of the `complete` ones has no inverse. */
export function whiten(
  groups: readonly Points[],
  complete: readonly boolean[][],
): Dependence | undefined {
  const [{ width }] = groups;
  const factor = pooledCovariance(groups, complete);
  const dependence = cholesky(factor);
  if (dependence) return dependence;
  for (const { values } of groups) {
    for (let start = 0; start < values.length; start += width) {
      for (let i = 0; i < width; i++) {
        let rest = values[start + i];
        for (let j = 0; j < i; j++) rest -= factor[i][j] * values[start + j];
        values[start + i] = rest / factor[i][i];
      }
    }
  }
  return undefined;
}

/** Its lower triangle. */
function pooledCovariance(
  groups: readonly Points[],
  complete: readonly boolean[][],
): Float64Array[] {
  const [{ width }] = groups;
  const sums = Array.from({ length: width }, (_, i) => new Float64Array(i + 1));
  let freedom = 0;
  for (const [group, { values }] of groups.entries()) {
    const points = complete[group].flatMap((counts, point) =>
      counts ? [values.subarray(point * width, (point + 1) * width)] : [],
    );
    // Measured from the first point, a constant has no deviation at all, whatever a mean would round to.
    const [first] = points;
    const mean = first.map(
      (origin, i) => points.reduce((sum, x) => sum + (x[i] - origin), 0) / points.length,
    );
    const deviation = new Float64Array(width);
    for (const x of points) {
      for (let i = 0; i < width; i++) {
        deviation[i] = x[i] - first[i] - mean[i];
        for (let j = 0; j <= i; j++) sums[i][j] += deviation[i] * deviation[j];
      }
    }
    freedom += points.length - 1;
  }
  return sums.map((row) => row.map((sum) => sum / Math.max(freedom, 1)));
}

function cholesky(rows: readonly Float64Array[]): Dependence | undefined {
  for (const [i, row] of rows.entries()) {
    const variance = row[i];
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) row[j] -= row[k] * rows[j][k];
      if (j < i) row[j] /= rows[j][j];
    }
    if (!(row[i] > INDEPENDENT * variance))
      return { coordinate: i, from: regressors(rows, i, variance) };
    row[i] = Math.sqrt(row[i]);
  }
  return undefined;
}

/** The earlier coordinates with a part in the combination that gives coordinate `i`. */
function regressors(rows: readonly Float64Array[], i: number, variance: number): number[] {
  const weights = rows[i].slice(0, i);
  for (let j = i - 1; j >= 0; j--) {
    for (let k = j + 1; k < i; k++) weights[j] -= rows[k][j] * weights[k];
    weights[j] /= rows[j][j];
  }
  const varianceOf = (j: number): number => rows[j].reduce((sum, entry) => sum + entry * entry, 0);
  return [...weights.keys()].filter(
    (j) => weights[j] * weights[j] * varianceOf(j) > INDEPENDENT * variance,
  );
}

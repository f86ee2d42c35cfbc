/** One point for each area. */
export interface Places {
  /** Whether `x` and `y` are degrees of longitude and latitude; distances are then great-circle km. */
  geographic: boolean;
  x: Float64Array;
  y: Float64Array;
}

/** The mean radius of the WGS 84 ellipsoid. */
export const EARTH_RADIUS_KM = 6371.0088;

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function distanceBetween({ geographic, x, y }: Places, first: number, second: number): number {
  const across = x[first] - x[second];
  const along = y[first] - y[second];
  if (!geographic) return Math.sqrt(across * across + along * along);
  const haversine =
    Math.sin((along * RADIANS_PER_DEGREE) / 2) ** 2 +
    Math.cos(y[first] * RADIANS_PER_DEGREE) *
      Math.cos(y[second] * RADIANS_PER_DEGREE) *
      Math.sin((across * RADIANS_PER_DEGREE) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

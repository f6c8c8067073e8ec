/** A convex polygon, as x and y of each vertex in turn. */
export type Polygon = number[];

/** The function a + bx + cy. */
export interface Line {
  a: number;
  b: number;
  c: number;
}

export function polygonOf(corners: readonly number[][]): Polygon {
  const [x, y] = [0, 1].map((axis) => corners.reduce((total, corner) => total + corner[axis], 0) / corners.length);
  const angle = (corner: number[]) => Math.atan2(corner[1] - y, corner[0] - x);
  return corners.toSorted((p, q) => angle(p) - angle(q)).flat();
}

export function areaOf(polygon: Polygon): number {
  const [x, y] = polygon;
  let twice = 0;
  for (let i = 4; i < polygon.length; i += 2) {
    twice += (polygon[i - 2] - x) * (polygon[i + 1] - y) - (polygon[i] - x) * (polygon[i - 1] - y);
  }
  return Math.abs(twice) / 2;
}

/** 1 or -1 when the function keeps that sign inside the polygon, and 0 when its line cuts through. */
export function sideOf(polygon: Polygon, { a, b, c }: Line): number {
  let positive = false;
  let negative = false;
  for (let i = 0; i < polygon.length; i += 2) {
    const value = a + b * polygon[i] + c * polygon[i + 1];
    if (value > 0) positive = true;
    else if (value < 0) negative = true;
  }
  return positive ? (negative ? 0 : 1) : -1;
}

export function cut(polygon: Polygon, { a, b, c }: Line): { positive: Polygon; negative: Polygon } {
  const positive: Polygon = [];
  const negative: Polygon = [];
  let lastX = polygon[polygon.length - 2];
  let lastY = polygon[polygon.length - 1];
  let last = a + b * lastX + c * lastY;
  for (let i = 0; i < polygon.length; i += 2) {
    const x = polygon[i];
    const y = polygon[i + 1];
    const value = a + b * x + c * y;
    if (value * last < 0) {
      const share = last / (last - value);
      const crossX = lastX + share * (x - lastX);
      const crossY = lastY + share * (y - lastY);
      positive.push(crossX, crossY);
      negative.push(crossX, crossY);
    }
    if (value >= 0) positive.push(x, y);
    if (value <= 0) negative.push(x, y);
    lastX = x;
    lastY = y;
    last = value;
  }
  return { positive, negative };
}

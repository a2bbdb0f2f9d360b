export const DIRECTIONS = ["n", "e", "s", "w"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A tile of the one map: x grows east, y grows south and level grows upward. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly level: number;
}

export interface Offset {
  readonly dx: number;
  readonly dy: number;
}

export const STEPS: Readonly<Record<Direction, Offset>> = {
  n: { dx: 0, dy: -1 },
  e: { dx: 1, dy: 0 },
  s: { dx: 0, dy: 1 },
  w: { dx: -1, dy: 0 },
};

export function shifted(from: Point, { dx, dy }: Offset): Point {
  return { x: from.x + dx, y: from.y + dy, level: from.level };
}

export function neighbour(from: Point, direction: Direction): Point {
  return shifted(from, STEPS[direction]);
}

export function offsetTo(from: Point, to: Point): Offset {
  return { dx: to.x - from.x, dy: to.y - from.y };
}

export function sameTile(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y && a.level === b.level;
}

export function distance(a: Point, b: Point): number {
  return a.level === b.level ? Math.abs(a.x - b.x) + Math.abs(a.y - b.y) : Infinity;
}

/** The direction that leads most directly to `to`. A diagonal counts as east or west. */
export function directionTo(from: Point, to: Point): Direction | undefined {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  if (dx === 0 && dy === 0) return undefined;
  if (Math.abs(dx) >= Math.abs(dy)) return dx > 0 ? "e" : "w";
  return dy > 0 ? "s" : "n";
}

/** The tiles at exactly this distance, clockwise from north. */
export function ring({ x, y, level }: Point, radius: number): Point[] {
  if (radius === 0) return [{ x, y, level }];
  const tiles: Point[] = [];
  for (let i = 0; i < radius; i++) tiles.push({ x: x + i, y: y - radius + i, level });
  for (let i = 0; i < radius; i++) tiles.push({ x: x + radius - i, y: y + i, level });
  for (let i = 0; i < radius; i++) tiles.push({ x: x - i, y: y + radius - i, level });
  for (let i = 0; i < radius; i++) tiles.push({ x: x - radius + i, y: y - i, level });
  return tiles;
}

/** The tiles from distance `nearest` to `farthest`, nearer ones first. */
export function tilesAround(centre: Point, nearest: number, farthest: number): Point[] {
  const tiles: Point[] = [];
  for (let radius = nearest; radius <= farthest; radius++) tiles.push(...ring(centre, radius));
  return tiles;
}

export function tileKey({ x, y, level }: Point): string {
  return `${x},${y},${level}`;
}

/** A quicker key, which tells apart any tiles within 4,096 steps and 64 levels of each other. */
export function tileNumber({ x, y, level }: Point): number {
  return ((level & 0x3f) << 24) | ((y & 0xfff) << 12) | (x & 0xfff);
}

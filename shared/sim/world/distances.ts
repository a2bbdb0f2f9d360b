import { DOOR, type Grid, HARMFUL, SLIPPERY, SOLID } from "./grid";

/** What it costs to step onto a tile with these flags, or 0 if one must not. */
export type StepCost = (flags: number, index: number) => number;

/** A door takes a turn to open; ice and harm are worth a way round. */
export function walkingCost(flags: number): number {
  if (flags & SOLID) return 0;
  return 1 + (flags & DOOR ? 1 : 0) + (flags & SLIPPERY ? 1 : 0) + (flags & HARMFUL ? 12 : 0);
}

/**
 * The cost of walking from each tile to the nearest goal. It is an A* search from the goals towards
 * the first tile that it is asked about, and goes on from where it stopped for any other. So one of
 * these serves a whole pack of pursuers, and every answer is exact.
 */
export class Distances {
  /** The tiles to spread from, by the least that a way through them to `aim` could cost. */
  private readonly buckets: (number[] | undefined)[] = [];
  private readonly steps: readonly number[];
  private aim: { readonly x: number; readonly y: number } | undefined;
  private lowest = 0;

  constructor(
    private readonly grid: Grid,
    private readonly goals: readonly number[],
    private readonly stepCost: StepCost = walkingCost,
    private readonly limit = 0xff00,
    /** One more than the cost, so that 0 can mean "not reached". */
    private readonly costs: Uint16Array = new Uint16Array(grid.flags.length),
  ) {
    this.steps = [-grid.width, 1, grid.width, -1];
  }

  /** Infinity if no goal can be reached within the limit. */
  from(index: number): number {
    if (!this.aim) this.aimAt(index);
    if (this.costToEnter(index) === 0) return Infinity;
    const ahead = this.stepsToAim(index);
    // The first cost found for a tile need not be its lowest until the wave has passed it.
    while (this.lowest < this.buckets.length && this.costAt(index) + ahead > this.lowest) {
      // Taking the newest of equals runs straight at the aim, instead of widening the front.
      const next = this.buckets[this.lowest]?.pop();
      if (next === undefined) this.lowest++;
      else this.spreadFrom(next);
    }
    return this.costAt(index);
  }

  /** The cheapest way to a goal, without its first tile, or nothing if there is none. */
  pathFrom(start: number): number[] | undefined {
    if (this.from(start) === Infinity) return undefined;
    const path: number[] = [];
    for (let at = start; this.costAt(at) > 0;) {
      const left = this.costAt(at);
      const here = at;
      const step = this.steps.find(
        (offset) => this.costAt(here + offset) + this.costToEnter(here + offset) === left,
      );
      if (step === undefined) return undefined;
      path.push((at += step));
    }
    return path;
  }

  private costAt(index: number): number {
    const stored = this.costs[index] ?? 0;
    return stored === 0 ? Infinity : stored - 1;
  }

  /** A goal can always be entered: it may be a chest, or the tile that a foe stands on. */
  private costToEnter(index: number): number {
    return this.costs[index] === 1 ? 1 : this.stepCost(this.grid.flags[index] ?? SOLID, index);
  }

  private aimAt(index: number): void {
    const { width } = this.grid;
    this.aim = { x: index % width, y: Math.floor(index / width) };
    for (const goal of this.goals) this.reach(goal, 0);
  }

  private stepsToAim(index: number): number {
    const { aim, grid } = this;
    if (!aim) return 0;
    return (
      Math.abs((index % grid.width) - aim.x) + Math.abs(Math.floor(index / grid.width) - aim.y)
    );
  }

  private reach(index: number, cost: number): void {
    this.costs[index] = cost + 1;
    (this.buckets[cost + this.stepsToAim(index)] ??= []).push(index);
  }

  private spreadFrom(index: number): void {
    const cost = this.costAt(index) + this.costToEnter(index);
    if (cost > this.limit) return;
    for (const step of this.steps) {
      const next = index + step;
      const known = this.costs[next] ?? 1;
      if (known !== 0 && known <= cost + 1) continue;
      if (this.stepCost(this.grid.flags[next] ?? SOLID, next) !== 0) this.reach(next, cost);
    }
  }
}

import { type Intent, intend } from "../actor";
import { type Direction, DIRECTIONS, neighbour, type Point, tileNumber } from "../geometry";
import { groundOf } from "../world/cell";
import { DOOR, HARMFUL, SLIPPERY, SOLID } from "../world/grid";
import type { Deliberation } from "./planner";

export function stepIn(direction: Direction): Intent {
  return intend({ type: "move", direction });
}

/** Where a step from this tile would end, after any slide. Nowhere, if it is barred or harmful. */
export function landingOf(
  { actor, board, planner }: Deliberation,
  from: Point,
  direction: Direction,
): Point | undefined {
  const { survey } = planner.vision;
  let landing: Point | undefined;
  for (let at = neighbour(from, direction); ; at = neighbour(at, direction)) {
    if (survey.has(at, SOLID | DOOR)) {
      return groundOf(board.content, board.cellAt(at)) === "chasm" ? undefined : landing;
    }
    if (board.isOccupied(at) && tileNumber(at) !== tileNumber(actor.at)) return landing;
    if (survey.has(at, HARMFUL)) return undefined;
    if (!survey.has(at, SLIPPERY)) return at;
    landing = at;
  }
}

/** The first step of each of the quickest ways, slides included, to another tile that is wanted. */
export function firstStepsTo(
  thought: Deliberation,
  isWanted: (at: Point) => boolean,
  mostSteps: number,
  mayStopAt: (at: Point) => boolean = () => true,
): Direction[] {
  const seen = new Set([tileNumber(thought.actor.at)]);
  let front: { at: Point; first?: Direction }[] = [{ at: thought.actor.at }];
  for (let steps = 1; steps <= mostSteps; steps++) {
    const next: Required<(typeof front)[number]>[] = [];
    for (const { at: from, first } of front) {
      for (const direction of DIRECTIONS) {
        const at = landingOf(thought, from, direction);
        if (!at || seen.has(tileNumber(at))) continue;
        seen.add(tileNumber(at));
        if (mayStopAt(at)) next.push({ at, first: first ?? direction });
      }
    }
    const found = next.filter(({ at }) => isWanted(at));
    if (found.length > 0) return [...new Set(found.map(({ first }) => first))];
    front = next;
  }
  return [];
}

import type { Content } from "../../shared/content/content";
import { type GameState, heroOf } from "../../shared/sim/state";
import { stateAt, type Timeline } from "../timeline/timeline";
import { CLOSE_REACH, fightersOf, leanOf } from "./lean";

const MOST_LEFT_OUT = 2;

/** A battle is seen close from when its first turn can be chosen until its last blow has faded. */
export function suitsCloseUp(timeline: Timeline, step: number): boolean {
  if (stateAt(timeline, step).story.staging.camera) return false;
  return (
    (step < timeline.tail && timeline.before.mode === "battle") ||
    (step >= timeline.length && timeline.after.mode === "battle")
  );
}

/** Whether a close-up would leave out more of the foes than tags at its edge can stand for. */
export function isTooSpreadOut(content: Content, state: GameState): boolean {
  const hero = heroOf(state)?.at;
  if (!hero) return false;
  const { dx, dy } = leanOf(content, state, undefined, CLOSE_REACH);
  const beyond = fightersOf(content, state, hero).filter(
    ({ side, at }) =>
      side === "foe" &&
      (Math.abs(at.x - hero.x - dx) > CLOSE_REACH.x + 1 ||
        Math.abs(at.y - hero.y - dy) > CLOSE_REACH.y + 1),
  );
  return beyond.length > MOST_LEFT_OUT;
}

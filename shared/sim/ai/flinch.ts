import type { Content } from "../../content/content";
import { type Actor, copyActor, type Intent, intend, isAlive } from "../actor";
import { WAIT } from "../command";
import { DIRECTIONS, sameTile } from "../geometry";
import { resolve } from "../resolve";
import type { GameState } from "../state";
import { Turn } from "../turn";
import { withParts } from "../with-parts";
import { isBadlyHurt } from "./caution";
import { markedByWindUps } from "./dodge";
import { stepIn } from "./footwork";

const WAYS_OUT: readonly Intent[] = [intend(WAIT), ...DIRECTIONS.map(stepIn)];

/**
 * Slower foes aim at where a companion means to be. One that would be downed or left badly hurt
 * there thinks again, now that it can see the blow coming as the hero can.
 */
export function flinching(content: Content, declared: GameState, prediction: Turn): GameState {
  let state = declared;
  for (const companion of declared.actors) {
    if (companion.side !== "ally" || !companion.career) continue;
    const after = prediction.everyone.find(({ id }) => id === companion.id);
    const isGrave = !after || !isAlive(after) || isBadlyHurt(after);
    if (isGrave && (after?.health ?? 0) < companion.health)
      state = saved(content, state, companion);
  }
  return state;
}

/** The state in which it takes the way out that leaves it most health, at no cost to the others. */
function saved(content: Content, state: GameState, { id }: Actor): GameState {
  const planned = outcomeOf(content, state);
  let [best, mostHealth] = [state, healthOf(planned, id)];
  for (const intent of WAYS_OUT) {
    const actors = state.actors.map((actor) =>
      actor.id === id ? Object.assign(copyActor(actor), { intent }) : actor,
    );
    const tried = withParts(state, { actors });
    const outcome = outcomeOf(content, tried);
    const sparesOthers = planned.actors.every(
      (other) => other.side === "foe" || healthOf(outcome, other.id) >= other.health,
    );
    if (healthOf(outcome, id) <= mostHealth || !sparesOthers || isMarked(content, outcome, id))
      continue;
    [best, mostHealth] = [tried, healthOf(outcome, id)];
  }
  return best;
}

function outcomeOf(content: Content, state: GameState): GameState {
  const played = resolve(content, state, WAIT);
  return played.ok ? played.state : state;
}

function healthOf({ actors }: GameState, id: string): number {
  return actors.find((actor) => actor.id === id)?.health ?? 0;
}

function isMarked(content: Content, state: GameState, id: string): boolean {
  const at = state.actors.find((actor) => actor.id === id)?.at;
  return markedByWindUps(Turn.of(content, state)).some((tile) => at && sameTile(tile, at));
}

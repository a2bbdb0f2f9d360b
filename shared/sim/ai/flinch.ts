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
 * Slower foes aim at where a companion means to be. Now that it can see the blow coming, as the hero
 * can, it thinks again if it would be hurt for nothing, or badly hurt for anything.
 */
export function flinching(content: Content, declared: GameState, prediction: Turn): GameState {
  let state = declared;
  for (const companion of declared.actors) {
    if (companion.side !== "ally" || !companion.career) continue;
    const after = prediction.everyone.find(({ id }) => id === companion.id);
    if (pipsOf(after) >= pipsOf(companion)) continue;
    const isGrave = !after || (after.health < companion.health && isBadlyHurt(after));
    const isIdle =
      companion.intent?.action.type !== "ability" && companion.career.stance !== "hold";
    if (isGrave || isIdle) state = saved(content, state, companion);
  }
  return state;
}

/** The state in which it takes the way out that costs it least, and the others nothing. */
function saved(content: Content, state: GameState, { id }: Actor): GameState {
  const planned = outcomeOf(content, state);
  let [best, mostPips] = [state, pipsIn(planned, id)];
  for (const intent of WAYS_OUT) {
    const actors = state.actors.map((actor) =>
      actor.id === id ? Object.assign(copyActor(actor), { intent }) : actor,
    );
    const tried = withParts(state, { actors });
    const outcome = outcomeOf(content, tried);
    const sparesOthers = planned.actors.every(
      (other) => other.side === "foe" || pipsIn(outcome, other.id) >= pipsOf(other),
    );
    if (pipsIn(outcome, id) <= mostPips || !sparesOthers || isMarked(content, outcome, id))
      continue;
    [best, mostPips] = [tried, pipsIn(outcome, id)];
  }
  return best;
}

function outcomeOf(content: Content, state: GameState): GameState {
  const played = resolve(content, state, WAIT);
  return played.ok ? played.state : state;
}

/** Stamina is left out, since it comes back by itself. */
function pipsOf(actor: Actor | undefined): number {
  return actor && isAlive(actor) ? actor.health + actor.armor : 0;
}

function pipsIn({ actors }: GameState, id: string): number {
  return pipsOf(actors.find((actor) => actor.id === id));
}

function isMarked(content: Content, state: GameState, id: string): boolean {
  const at = state.actors.find((actor) => actor.id === id)?.at;
  return markedByWindUps(Turn.of(content, state)).some((tile) => at && sameTile(tile, at));
}

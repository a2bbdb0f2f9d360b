import { type Actor, copyActor, type Intent, isAlive } from "../actor";
import { Dice } from "../random";
import { beginTurn } from "../resolve";
import { closeSlot, followIntent, openSlot } from "../rules/slot";
import type { GameState } from "../state";
import { Turn } from "../turn";
import { withParts } from "../with-parts";
import type { Vision } from "../world/vision";
import { decide } from "./decide";
import { flinching } from "./flinch";
import { opponentsInView } from "./perception";
import { Planner } from "./planner";
import { areReasonsKept, fileReasoning } from "./reasons";

/**
 * Gives each actor that plays by itself an intent for the coming turn. Each chooses on the board as
 * predicted for its own slot: earlier intents applied, and the hero waiting. An actor that already
 * has an intent, such as one that is winding up, keeps it.
 */
export function declareIntents(vision: Vision): GameState {
  const { content, state } = vision;
  const planner = new Planner(vision, new Dice(state.dice));
  const prediction = beginTurn(content, state);
  const intents = new Map<string, Intent | null>();

  function choose(board: Turn, actor: Actor, now: Actor): Intent | null {
    const kind = content.foes[actor.kind ?? ""];
    if (!kind) return null;
    // A foe that has only just turned round has not noticed anyone yet, and no battle has begun.
    const noticed = now.side !== "foe" || now.mind.awareness === "aware";
    const known = (noticed ? opponentsInView(vision, now) : [])
      .map(({ id }) => board.everyone.find((other) => other.id === id))
      .filter((other): other is Actor => other !== undefined && isAlive(other));
    const reasons = areReasonsKept() ? [] : undefined;
    const intent = decide({ planner, board, actor, kind, known, reasons });
    if (reasons) {
      const places = known.map(({ id, at }) => ({ id, at }));
      fileReasoning(now, intent, { turn: state.turn, at: actor.at, known: places, reasons });
    }
    return intent;
  }

  const byId = new Map(state.actors.map((actor) => [actor.id, actor]));
  for (const id of prediction.pending) {
    const now = byId.get(id);
    if (!now || !prediction.pending.includes(id)) continue;
    const actor = prediction.actor(id);
    if (!actor) {
      // It is predicted to die first, but the hero may yet change that.
      intents.set(id, now.intent ?? choose(Turn.of(content, state), now, now));
      continue;
    }
    openSlot(prediction, actor);
    actor.intent ??= choose(prediction, actor, now);
    intents.set(id, actor.intent);
    followIntent(prediction, actor);
    closeSlot(prediction, actor);
  }

  const actors = state.actors.map((actor) => {
    const intent = intents.get(actor.id) ?? actor.intent;
    return intent === actor.intent ? actor : Object.assign(copyActor(actor), { intent });
  });
  return flinching(content, withParts(state, { actors, dice: planner.dice.counter }), prediction);
}

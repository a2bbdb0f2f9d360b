import type { Content } from "../../content/content";
import { isAlive } from "../actor";
import { declareIntents } from "../ai/intents";
import { perceive } from "../ai/perception";
import { keepRounds } from "../ai/rounds";
import { keepTrails } from "../ai/trail";
import type { GameEvent } from "../events";
import { bringTo, isStraggling } from "../party/members";
import { settleUp } from "../party/spoils";
import type { Played } from "../resolve";
import { changeMode } from "../rules/statuses";
import { type GameState, heroOf, type Outcome, withOneMore } from "../state";
import { Turn } from "../turn";
import { remember } from "../world/memory";
import { focusOf } from "../world/survey";
import { Vision } from "../world/vision";
import { withFoesBack } from "../years/campfires";
import { populate } from "./population";

/**
 * Everything between one turn and the player's next choice: who is near, who notices what, whether
 * this is a battle, and what each actor means to do. All chance is spent here.
 */
export function prepareTurn(
  content: Content,
  played: GameState,
  happened: readonly GameEvent[],
): Played {
  const outcome = outcomeOf(content, played);
  if (outcome === "defeat") return ended(played, outcome);

  const rested = happened.some(({ type }) => type === "rested");
  const gathered = gatherParty(content, rested ? withFoesBack(played) : played, happened);
  const near = populate(content, gathered.state);
  const vision = new Vision(content, near);
  const turn = Turn.of(content, near);
  for (const event of gathered.events) turn.emit(event);
  turn.update({ memory: remember(turn.atlas, vision, happened) });
  if (outcome === "victory") return ended(turn.finish(), outcome);

  enterRegion(turn);
  perceive(turn, vision, happened);
  keepRounds(turn);
  const atWar = turn.everyone.some(
    ({ side, mind }) => side === "foe" && mind.awareness === "aware",
  );
  changeMode(turn, atWar ? "battle" : "exploring");
  const hero = turn.everyone.find((actor) => actor.side === "hero" && isAlive(actor));
  if (hero && !atWar) settleUp(turn, hero);
  keepTrails(turn);
  const state = turn.finish();
  // A status can act on a change of mode, and even kill.
  if (!heroOf(state)) return ended(state, "defeat", turn.events);
  // Only minds have changed since the light was worked out, unless the mode or party has too.
  const unchanged = state.mode === near.mode && state.fallen === near.fallen;
  const lighting = unchanged ? vision : undefined;
  const planned = declareIntents(new Vision(content, state, lighting));
  return { ok: true, state: planned, events: turn.events };
}

function gatherParty(
  content: Content,
  state: GameState,
  happened: readonly GameEvent[],
): Omit<Played, "ok"> {
  const hero = heroOf(state);
  const stragglers = state.actors.filter(
    (actor) => hero && isStraggling(state, actor, hero, happened),
  );
  if (!hero || stragglers.length === 0) return { state, events: [] };
  const turn = Turn.of(content, state);
  for (const { id } of stragglers) {
    const companion = turn.actor(id);
    if (companion) bringTo(turn, companion, hero.at);
  }
  return { state: turn.finish(), events: turn.events };
}

function enterRegion(turn: Turn): void {
  const { region: was, visits } = turn.state;
  const region = turn.atlas.regionIdAt(focusOf(turn.state));
  if (region === undefined || region === was) return;
  turn.update({ region, visits: withOneMore(visits, region) });
  turn.emit({ type: "region", region, first: !visits[region] });
}

function outcomeOf(content: Content, state: GameState): Outcome {
  if (!heroOf(state)) return "defeat";
  const isArena =
    state.map === null || (content.adventures[state.adventure ?? ""]?.musters.length ?? 0) > 0;
  const cleared = state.turn > 1 && !state.actors.some(({ side }) => side === "foe");
  return isArena && cleared ? "victory" : state.outcome;
}

function ended(state: GameState, outcome: Outcome, events: readonly GameEvent[] = []): Played {
  const news = state.outcome === outcome ? [] : [{ type: "outcome", outcome } as const];
  return { ok: true, state: { ...state, outcome }, events: [...events, ...news] };
}

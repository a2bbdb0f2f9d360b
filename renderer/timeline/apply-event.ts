import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import type { GameEvent } from "../../shared/sim/events";
import type { GameState } from "../../shared/sim/state";
import { atlasOf } from "../../shared/sim/world/atlas";
import { withChange } from "../../shared/sim/world/cell";

/** The board as drawn once an event has happened. It applies no rule: events carry their results. */
export function applyEvent(content: Content, state: GameState, event: GameEvent): GameState {
  const withActor = (id: string, change: (actor: Actor) => Partial<Actor>): GameState => ({
    ...state,
    actors: state.actors.map((actor) => (actor.id === id ? { ...actor, ...change(actor) } : actor)),
  });
  switch (event.type) {
    case "act":
      return withActor(event.actor, () => ({ facing: event.facing, intent: null }));
    case "action-lost":
      return withActor(event.actor, () => ({ intent: null }));
    case "step":
    case "teleport":
    case "climb":
      return withActor(event.actor, () => ({ at: event.to }));
    case "hurt":
    case "healed":
    case "pools":
      return withActor(event.actor, () => event.pools);
    case "status":
      return withActor(event.actor, () => ({ statuses: event.statuses }));
    case "phase":
      return withActor(event.actor, ({ mind }) => ({ mind: { ...mind, phase: event.phase } }));
    case "awareness":
      return withActor(event.actor, ({ mind }) => ({
        mind: { ...mind, awareness: event.awareness },
      }));
    case "staging":
      return { ...state, story: { ...state.story, staging: event.staging } };
    case "exit":
    case "death":
      return { ...state, actors: state.actors.filter(({ id }) => id !== event.actor) };
    case "spawn":
      return { ...state, actors: [...state.actors, event.actor] };
    case "cell": {
      const changes = withChange(atlasOf(content, state), state.changes, event.at, event.change);
      return { ...state, changes };
    }
    case "switch":
      return { ...state, switches: event.switches };
    case "item":
      return { ...state, items: event.items };
    case "piles":
      return { ...state, piles: event.piles };
    case "refit":
      return withActor(event.actor.id, () => event.actor);
    case "mode":
      return { ...state, mode: event.mode };
    default:
      return state;
  }
}

import { type Actor, areOpponents, type Mind } from "../actor";
import type { EventOf, GameEvent } from "../events";
import { distance, type Point, sameTile } from "../geometry";
import type { Turn } from "../turn";
import { OPAQUE } from "../world/grid";
import { isLineClear } from "../world/line-of-sight";
import type { Vision } from "../world/vision";

/** Turns for which a foe that has lost sight of everyone stays aware, and then keeps searching. */
const PURSUIT_TURNS = 2;
const SEARCH_TURNS = 14;
/** Turns for which it looks about, once it has reached its lead. */
const LINGER_TURNS = 3;
const SHOUT_LOUDNESS = 6;

interface Noise {
  readonly at: Point;
  readonly loudness: number;
  /** Where it sends a listener. */
  readonly lead: Point;
}

type Blow = EventOf<"hurt" | "step">;

type Belief = Pick<Mind, "awareness" | "lead" | "patience">;

/** The opponents that an actor sees and heeds, in spawn order. */
export function opponentsInView(vision: Vision, viewer: Actor): Actor[] {
  const { actors } = vision.state;
  // A companion shares the party's sight, or it would idle round a corner from the fight.
  const eyes = viewer.career ? actors.filter(({ side }) => side !== "foe") : [viewer];
  return actors.filter(
    (other) =>
      areOpponents(viewer, other) &&
      heeds(vision, viewer, other) &&
      eyes.some((watcher) => vision.sees(watcher, other.at)),
  );
}

/** An ally leaves unsuspecting foes alone. Nor does it give away a hero who keeps out of sight. */
function heeds({ state }: Vision, viewer: Actor, other: Actor): boolean {
  if (viewer.side !== "foe") return other.mind.awareness === "aware";
  return other.side === "hero" || state.mode === "battle" || viewer.mind.awareness === "aware";
}

/** Brings each foe's mind up to date with what it sees now, and with what it heard in the turn. */
export function perceive(turn: Turn, vision: Vision, events: readonly GameEvent[]): void {
  const foes = vision.state.actors.filter((actor) => actor.side === "foe" && actor.kind !== null);
  const noises: Noise[] = events
    .filter((event) => event.type === "noise")
    .map(({ at, loudness }) => ({ at, loudness, lead: at }));
  const blows = events.filter(isBlow);
  const unseeing: Actor[] = [];
  for (const foe of foes) {
    const lead = nearest(foe, opponentsInView(vision, alertedBy(blows, foe)))?.at;
    if (!lead) {
      unseeing.push(foe);
      continue;
    }
    if (foe.mind.awareness !== "aware") noises.push({ at: foe.at, loudness: SHOUT_LOUDNESS, lead });
    believe(turn, foe, { awareness: "aware", lead, patience: PURSUIT_TURNS });
  }
  for (const foe of unseeing) {
    // One that has only just lost sight of its prey has a better lead than the din of its friends.
    const distracts = ({ lead }: Noise): boolean =>
      foe.mind.awareness === "aware" && foes.some(({ at }) => sameTile(at, lead));
    const heard = noises.findLast((noise) => hears(vision, foe, noise) && !distracts(noise))?.lead;
    believe(turn, foe, beliefWithoutSight(foe, attackerOf(vision, blows, foe) ?? heard));
  }
}

/** A foe that was just attacked spins round, and so sees what is behind it. */
function alertedBy(blows: readonly Blow[], foe: Actor): Actor {
  if (foe.mind.awareness !== "unaware" || !blows.some(({ actor }) => actor === foe.id)) return foe;
  return { ...foe, mind: { ...foe.mind, awareness: "searching" } };
}

function isBlow(event: GameEvent): event is Blow {
  return event.type === "hurt" || (event.type === "step" && event.gait === "push");
}

function attackerOf(vision: Vision, blows: readonly Blow[], foe: Actor): Point | undefined {
  const wound = blows.findLast(({ type, actor }) => type === "hurt" && actor === foe.id);
  if (wound?.type !== "hurt") return undefined;
  return vision.state.actors.find(({ id, side }) => id === wound.by && side !== "foe")?.at;
}

/** A noise carries half as far round a corner or through a door. */
function hears({ content, survey }: Vision, foe: Actor, { at, loudness }: Noise): boolean {
  const reach = Math.min(loudness, content.foes[foe.kind ?? ""]?.hearing ?? 0);
  const away = distance(foe.at, at);
  if (away > reach || away === 0) return false;
  return away * 2 <= reach || isLineClear(foe.at, at, (tile) => survey.has(tile, OPAQUE));
}

function beliefWithoutSight({ at, mind }: Actor, clue: Point | undefined): Belief {
  const lead = clue ?? mind.lead;
  if (mind.awareness === "aware" && mind.patience > 0) {
    return { awareness: "aware", lead, patience: mind.patience - 1 };
  }
  if (clue || mind.awareness === "aware") {
    return { awareness: "searching", lead, patience: SEARCH_TURNS };
  }
  if (mind.patience === 0 || !lead) return { awareness: "unaware", lead: null, patience: 0 };
  const patience = distance(at, lead) <= 1 ? Math.min(mind.patience, LINGER_TURNS) : mind.patience;
  return { awareness: "searching", lead, patience: patience - 1 };
}

function believe(turn: Turn, { id, at, mind }: Actor, belief: Belief): void {
  const sameLead =
    belief.lead && mind.lead ? sameTile(belief.lead, mind.lead) : belief.lead === mind.lead;
  const { awareness } = belief;
  if (sameLead && awareness === mind.awareness && belief.patience === mind.patience) return;
  const foe = turn.actor(id);
  if (foe) foe.mind = { ...mind, ...belief };
  if (awareness !== mind.awareness) turn.emit({ type: "awareness", actor: id, at, awareness });
}

export function nearest(from: Actor, others: readonly Actor[]): Actor | undefined {
  let best: Actor | undefined;
  for (const other of others) {
    if (!best || distance(from.at, other.at) < distance(from.at, best.at)) best = other;
  }
  return best;
}

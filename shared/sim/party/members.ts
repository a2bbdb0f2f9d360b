import { type Actor, isAlive, type LiveActor, NEW_CAREER } from "../actor";
import type { CommandOf } from "../command";
import type { GameEvent } from "../events";
import { distance, type Point } from "../geometry";
import type { Refusal } from "../refusal";
import { spawn } from "../rules/spawn";
import { nearestSafeTile } from "../rules/standing";
import type { GameState } from "../state";
import type { Turn } from "../turn";
import { gainExperience } from "./career";

const MOST_COMPANIONS = 2;
/** A companion this far behind catches up. Even one told to hold is never left off the board. */
const LEASH = { follow: 14, attack: 14, hold: 28 };
const STRANDED = 4;

/** The hero and the companions, the fallen included, in the order that they joined. */
export function partyOf({ actors, fallen }: GameState): Actor[] {
  return [...actors.filter(({ career }) => career), ...fallen].sort(
    (a, b) => a.spawnOrder - b.spawnOrder,
  );
}

export function standingMembers(turn: Turn): LiveActor[] {
  return turn.everyone.flatMap(
    (actor) => (actor.career && isAlive(actor) && turn.actor(actor.id)) || [],
  );
}

function companionsOf(turn: Turn): Actor[] {
  const everyone = [...turn.everyone.filter(isAlive), ...turn.state.fallen];
  return everyone.filter(({ side, career }) => side === "ally" && career);
}

export function hasRoomInParty(turn: Turn): boolean {
  return companionsOf(turn).length < MOST_COMPANIONS;
}

/** A newcomer has as much experience as the hero, so that a late friend is not a burden. */
export function recruit(turn: Turn, kind: string, near: Point): void {
  if (!hasRoomInParty(turn) || companionsOf(turn).some((other) => other.kind === kind)) return;
  const companion = turn.actor(spawn(turn, { kind, side: "ally", near, career: NEW_CAREER }) ?? "");
  if (!companion) return;
  turn.emit({ type: "joined", kind });
  gainExperience(turn, companion, turn.hero()?.career?.experience ?? 0);
}

/** It is heeded from the companion's next choice on: an intent that has been shown stands. */
export function setStance(turn: Turn, { who, stance }: CommandOf<"stance">): Refusal | undefined {
  const companion = turn.actor(who);
  if (companion?.side !== "ally" || !companion.career) return { code: "not-in-party" };
  companion.career = { ...companion.career, stance };
  return undefined;
}

/** The fallen get up beside `near`, with 1 health and no ailments. */
export function raiseTheFallen(turn: Turn, near: Point): void {
  const fallen = turn.state.fallen.toSorted((a, b) => a.spawnOrder - b.spawnOrder);
  for (const member of fallen) {
    const at = nearestSafeTile(turn, near);
    if (!at) return;
    const statuses = member.statuses.filter(({ id }) => {
      const status = turn.content.statuses[id];
      return !status?.hostile && !status?.ends.at;
    });
    turn.add({ ...member, at, health: 1, statuses, intent: null });
    turn.update({ fallen: turn.state.fallen.filter((other) => other !== member) });
  }
}

export function bringTo(turn: Turn, member: LiveActor, near: Point): void {
  const to = nearestSafeTile(turn, near);
  if (!to) return;
  turn.emit({ type: "teleport", actor: member.id, from: member.at, to });
  member.at = to;
  member.intent = null;
}

/** Whether a companion is past its leash or, in peacetime, stood still with the hero well away. */
export function isStraggling(
  { mode }: GameState,
  { id, career, at }: Actor,
  hero: Actor,
  happened: readonly GameEvent[],
): boolean {
  if (career === null) return false;
  const away = distance(at, hero.at);
  if (away > LEASH[career.stance]) return true;
  if (away <= STRANDED || mode === "battle" || career.stance === "hold") return false;
  // Ice and thorns can leave it with no step to take. It is given a turn to follow a sliding hero.
  const steps = happened.filter((event) => event.type === "step");
  const heroFrom = steps.find(({ actor }) => actor === hero.id)?.from;
  return (
    heroFrom !== undefined &&
    distance(at, heroFrom) > STRANDED &&
    !steps.some(({ actor }) => actor === id)
  );
}

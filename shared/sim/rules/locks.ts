import { type Actor, areOpponents, isAlive, type LiveActor } from "../actor";
import { sameTile } from "../geometry";
import type { Turn } from "../turn";
import { aimedTile } from "./aim";
import { takeSlot } from "./slot";

/** The opponents that hold this actor in a lock, in turn order. */
export function lockersOf(turn: Turn, actor: Actor): Actor[] {
  const { everyone, pending } = turn;
  const lockers = everyone.filter(
    (other) => aimsLockAt(turn, other, actor) && pending.includes(other.id),
  );
  if (lockers.length < 2) return lockers;
  return lockers.sort((a, b) => pending.indexOf(a.id) - pending.indexOf(b.id));
}

function aimsLockAt(turn: Turn, locker: Actor, actor: Actor): boolean {
  const { intent } = locker;
  if (intent?.action.type !== "ability" || intent.delay > 0 || locker.side === "hero") return false;
  if (!areOpponents(locker, actor) || !isAlive(locker)) return false;
  return (
    turn.content.abilities[intent.action.ability]?.locks === true &&
    intent.action.targets.some((target) => sameTile(aimedTile(locker.at, target), actor.at))
  );
}

/** Gives each locker its slot at once, and says whether the walker is still there to walk. */
export function escapeLocks(turn: Turn, walker: LiveActor): boolean {
  const from = walker.at;
  for (const { id } of lockersOf(turn, walker)) {
    if (!isAlive(walker)) break;
    const locker = turn.pending.includes(id) ? turn.actor(id) : undefined;
    if (!locker) continue;
    turn.emit({ type: "opportunity", actor: id, at: locker.at, walker: walker.id });
    takeSlot(turn, locker, true);
    turn.acting = walker.id;
  }
  return isAlive(walker) && sameTile(walker.at, from);
}

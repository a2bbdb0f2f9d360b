import { type Actor, type Intent, intend, isAlive } from "../actor";
import { DIRECTIONS, distance, type Point } from "../geometry";
import { HARMFUL } from "../world/grid";
import { tryOut } from "./options";
import { PERIL, perilOn } from "./peril";
import type { Deliberation } from "./planner";

/** A foe that keeps this far away gives ground as fast as anyone can follow. */
const ELUSIVE_DISTANCE = 3;

/** A companion with a third of its health or less keeps out of a brawl. */
export function isBadlyHurt({ career, health, stats }: Actor): boolean {
  return Boolean(career) && health * 3 <= stats.health;
}

/** Whether a wound is too slight for a companion to spend its turn and its mana on. */
export function isOnlyScratched({ health, stats }: Actor): boolean {
  return health * 2 > stats.health;
}

/** Outside a battle, keeping up with the hero is worth no wound. */
export function shunsHarm({ actor, board }: Deliberation): boolean {
  return actor.side === "ally" && board.state.mode !== "battle";
}

/** Whether a companion that fights hand to hand would spend a chase of this foe under its fire. */
export function isElusive({ actor, board, kind }: Deliberation, foe: Actor): boolean {
  if (!actor.career || kind.keepAway > 1) return false;
  return (board.content.foes[foe.kind ?? ""]?.keepAway ?? 0) >= ELUSIVE_DISTANCE;
}

/** The step that takes it unharmed from beside every foe, and ends nearest to the hero. */
export function backOff(thought: Deliberation, hero: Point): Intent | undefined {
  const { actor, board, known, planner } = thought;
  const isBesideFoe = (at: Point): boolean => known.some((foe) => distance(foe.at, at) <= 1);
  if (!isBesideFoe(actor.at)) return undefined;
  let best: Intent | undefined;
  let nearest = Infinity;
  for (const direction of DIRECTIONS) {
    const step = intend({ type: "move", direction });
    const trial = tryOut(board, actor, step);
    const moved = trial?.actor(actor.id);
    if (!trial || !moved || !isAlive(moved) || moved.health < actor.health) continue;
    if (isBesideFoe(moved.at) || planner.vision.survey.has(moved.at, HARMFUL)) continue;
    if (distance(moved.at, hero) >= nearest || perilOn(thought, trial) === PERIL.trap) continue;
    best = step;
    nearest = distance(moved.at, hero);
  }
  return best;
}

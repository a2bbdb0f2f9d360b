import { type Actor, type Intent, intend, isAlive } from "../actor";
import { DIRECTIONS, distance, neighbour, type Point, sameTile } from "../geometry";
import { judgeCost } from "../rules/ability";
import { splitDamage } from "../rules/damage";
import { FIRE_DAMAGE } from "../rules/travel";
import type { Turn } from "../turn";
import { groundOf } from "../world/cell";
import { flagsOf } from "../world/chunk-survey";
import { walkingCost } from "../world/distances";
import { DOOR, HARMFUL } from "../world/grid";
import { shunsHarm } from "./caution";
import { herosLinesOfFire } from "./line-of-fire";
import { intentsFor, movesItsUser, tryOut } from "./options";
import { isOnBrink, PERIL, perilOn } from "./peril";
import type { Deliberation } from "./planner";
import { costOf, scoreOutcome } from "./score";
import { firingPosts, hasShot, standsOff } from "./stand-off";
import { tableOf } from "./table";

const STEP = 10;

/** What a place is worth, in the units of `scoreOutcome`. */
const VALUE = {
  hasShot: 60,
  stepTooNear: -14,
  // As much as the distances charge, so that harm is crossed just when the way round is longer.
  inHarm: (walkingCost(0) - walkingCost(HARMFUL)) * STEP,
  // It is better to wait for this to burn out.
  inPassingFire: -20 * STEP,
  worstMishap: -4 * STEP,
  // A step aside must beat a step along the line, which is two steps nearer.
  inLineOfFire: -2.5 * STEP,
  // More than a shot is worth.
  inGravePeril: -15 * STEP,
  // For one that shoots: less than a shot is worth, but more than a step.
  underFire: -1.5 * STEP,
  // Less than a step, so that it settles ties and bars no way.
  onBrink: -0.4 * STEP,
};

/** With no way to walk, any tile that has one is better than the nearest that has none. */
const NO_WAY = 100;

/** A mobility ability must beat a step by this much, or it is kept for when it matters. */
const THRIFT = 12;

export interface Goal {
  readonly at: Point;
  /** The opponent that stands there, if the actor is closing in to fight. */
  readonly quarry?: Actor;
}

/** What it is worth to the actor to be at this tile of this board, harm aside. */
type Appraisal = (board: Turn, at: Point) => number;

/** The step, or the ability that moves its user, that leaves the actor best placed. */
export function bestPosition(thought: Deliberation, goal: Goal): Intent | null {
  const { board, actor, reasons } = thought;
  if (sameTile(actor.at, goal.at) && board.cellAt(actor.at).surface !== "burning") return null;

  // The way to a firing post may lead out of sight, and to turn back then would be to dither.
  const fighting = goal.quarry !== undefined || actor.mind.awareness === "aware";
  const walksUp = !fighting || !standsOff(thought, goal.at);
  const lines = herosLinesOfFire(thought);
  const placing = walksUp ? byWalk(thought, goal.at) : fromAfar(thought, goal, lines);
  const appraise = lines.length > 0 ? keepingClear(placing, lines) : placing;
  let best: Intent | null = null;
  let bestValue = appraise(board, actor.at) + valueOfGround(board, actor.at);
  bestValue += valueOfSafety(thought, board, actor.at);
  reasons?.push({ type: "position", goal: goal.at, toBeat: bestValue });
  for (const { intent, cost } of waysToMove(thought, goal)) {
    // Most steps lead away, and only one that might be taken is worth playing out.
    const ahead = walksUp ? bareTileAhead(thought, intent) : undefined;
    const hope = ahead ? appraise(board, ahead) : Infinity;
    if (hope <= bestValue) {
      reasons?.push({ type: "option", action: intent.action, score: hope });
      continue;
    }
    const trial = tryOut(board, actor, intent);
    const moved = trial?.everyone.find(({ id }) => id === actor.id);
    if (!trial || !moved || !isAlive(moved) || burnsToDeath(trial, moved)) {
      reasons?.push({ type: "option", action: intent.action, score: undefined });
      continue;
    }
    if (slidesOutOfSight(thought, moved, goal) || straysIntoHarm(thought, trial)) continue;
    const at = doorOpenedBy(thought, intent) ?? moved.at;
    let value = appraise(trial, at) + valueOfGoing(thought, trial, intent, at) - cost;
    if (value > bestValue) value += valueOfSafety(thought, trial, moved.at);
    reasons?.push({ type: "option", action: intent.action, score: value });
    if (value <= bestValue) continue;
    best = intent;
    bestValue = value;
  }
  return best;
}

function waysToMove(thought: Deliberation, goal: Goal): { intent: Intent; cost: number }[] {
  const { board, actor, kind } = thought;
  const ways = DIRECTIONS.map((direction) => ({
    intent: intend({ type: "move", direction }),
    cost: 0,
  }));
  if (actor.side === "foe" && actor.mind.awareness === "unaware") return ways;
  for (const tactic of tableOf(kind, actor)) {
    if (!movesItsUser(board.content, tactic) || judgeCost(board, actor, tactic.ability ?? ""))
      continue;
    const cost = costOf(board.content, tactic) + THRIFT;
    ways.push(...intentsFor(board, actor, tactic, goal.at).map((intent) => ({ intent, cost })));
  }
  return ways;
}

/** Where a step leads, if there is nothing on that tile to carry it further or to set off. */
function bareTileAhead({ board, actor }: Deliberation, { action }: Intent): Point | undefined {
  if (action.type !== "move") return undefined;
  const ahead = neighbour(actor.at, action.direction);
  const cell = board.cellAt(ahead);
  const isBare = !cell.surface && !cell.prop && groundOf(board.content, cell) === "floor";
  return isBare && !board.isOccupied(ahead) ? ahead : undefined;
}

/** An ally that lost sight of its quarry would slide back to the hero, and then set out again. */
function slidesOutOfSight({ actor, planner }: Deliberation, moved: Actor, goal: Goal): boolean {
  if (actor.side !== "ally" || !goal.quarry || distance(actor.at, moved.at) <= 1) return false;
  return !planner.vision.sees(moved, goal.at);
}

/** A step or a slide can cross harm, and trample it too, so each tile is judged as it was before. */
function straysIntoHarm(thought: Deliberation, trial: Turn): boolean {
  const { actor, board } = thought;
  // One that is already in harm may have to cross more to get out.
  if (!shunsHarm(thought) || valueOfGround(board, actor.at) < 0) return false;
  return trial.events.some(
    (event) =>
      event.type === "step" && event.actor === actor.id && valueOfGround(board, event.to) < 0,
  );
}

/** Opening a door moves nobody, but is as good as being in it. */
function doorOpenedBy({ planner, actor }: Deliberation, { action }: Intent): Point | undefined {
  const ahead = action.type === "move" ? neighbour(actor.at, action.direction) : undefined;
  return ahead && planner.vision.survey.has(ahead, DOOR) ? ahead : undefined;
}

function byWalk(thought: Deliberation, goal: Point): Appraisal {
  const { planner } = thought;
  const safely = shunsHarm(thought);
  return (_, at) => -STEP * Math.min(planner.walk(at, [goal], safely), NO_WAY + distance(at, goal));
}

function keepingClear(appraise: Appraisal, lines: readonly Point[]): Appraisal {
  return (board, at) => appraise(board, at) + (isAmong(lines, at) ? VALUE.inLineOfFire : 0);
}

function isAmong(tiles: readonly Point[], at: Point): boolean {
  return tiles.some((tile) => sameTile(tile, at));
}

/** Any tile with a shot beats one without, from which it makes for the nearest firing post. */
function fromAfar(
  thought: Deliberation,
  { at: goal, quarry }: Goal,
  barred: readonly Point[],
): Appraisal {
  const { actor, kind, planner } = thought;
  const posts = firingPosts(thought, goal).filter((post) => !isAmong(barred, post));
  const approach = byWalk(thought, goal);
  return (board, at) => {
    const tooFar = distance(at, goal) - kind.keepAway;
    const crowded = Math.max(0, -tooFar) * VALUE.stepTooNear;
    const isFit = valueOfGround(board, at) === 0 && !isAmong(barred, at);
    if (quarry && isFit && hasShot(thought, board, quarry)) {
      // A companion with a shot has no call to go nearer while it reloads.
      const toClose = actor.career ? 0 : Math.max(0, tooFar);
      return VALUE.hasShot + (kind.attackDistance - toClose) * STEP + crowded;
    }
    const toPost = planner.walk(at, posts);
    if (toPost < Infinity) return -STEP * toPost;
    return -STEP * NO_WAY + (tooFar > 0 ? approach(board, at) : crowded);
  };
}

/** What befalls the actor and others on the way, and at the end of it. */
function valueOfGoing(thought: Deliberation, trial: Turn, { action }: Intent, end: Point): number {
  // Thorns and snares are gone once trodden on. Foes blunder into them, but an ally is warier.
  const trodden = thought.actor.side === "ally" ? valueOfGround(thought.board, end) : 0;
  const ground = Math.min(trodden, valueOfGround(trial, end));
  if (action.type !== "move") return ground + scoreOutcome(thought, trial);
  return ground < 0 ? ground : Math.max(scoreOutcome(thought, trial), VALUE.worstMishap);
}

/** What a companion in a fight makes of all that could befall it there. Never above 0. */
function valueOfSafety(thought: Deliberation, placed: Turn, at: Point): number {
  const { actor, kind, known } = thought;
  if (!actor.career || known.length === 0) return 0;
  const peril = perilOn(thought, placed);
  if (peril >= PERIL.downing) return VALUE.inGravePeril;
  const underFire = peril === PERIL.wound && kind.keepAway > 1;
  return (underFire ? VALUE.underFire : 0) + (isOnBrink(placed, at) ? VALUE.onBrink : 0);
}

function burnsToDeath(board: Turn, actor: Actor): boolean {
  if (board.cellAt(actor.at).surface !== "burning") return false;
  return splitDamage(board, actor, FIRE_DAMAGE).health >= actor.health;
}

function valueOfGround(board: Turn, at: Point): number {
  if ((flagsOf(board.content, board.cellAt(at)) & HARMFUL) === 0) return 0;
  const passes = board.state.fading.some((fading) => sameTile(fading.at, at));
  return passes ? VALUE.inPassingFire : VALUE.inHarm;
}

import type { Tactic } from "../../content/foe";
import { type Actor, type Intent, isAlive } from "../actor";
import { distance, type Point, ring, sameTile, tilesAround } from "../geometry";
import { judgeCost } from "../rules/ability";
import { aimedTile } from "../rules/aim";
import type { Turn } from "../turn";
import { groundOf, propKindOf } from "../world/cell";
import { facesAway } from "./attack";
import { intentsFor, threatsIn, tryOut } from "./options";
import type { Deliberation } from "./planner";
import { tableOf } from "./table";

/** The worst that a foe could do to a companion without moving, from least to most. */
export const PERIL = {
  none: 0,
  wound: 1,
  downing: 2,
  /** What the place itself lays it open to: a fall, a blast, or a lane too wide to leave in time. */
  trap: 3,
} as const;
export type Peril = (typeof PERIL)[keyof typeof PERIL];

/** Keeps the cost of planning flat in a crowd. */
const MOST_FOES_MINDED = 4;

/**
 * Slower foes choose after a companion has, and aim at where it will stand. So it has to foresee
 * them, which it does by playing their attacks out on `placed`, the board after its own move.
 */
export function perilOn({ actor, known }: Deliberation, placed: Turn): Peril {
  const self = actor.career && placed.everyone.find(({ id }) => id === actor.id);
  if (!self) return PERIL.none;
  const { foes } = placed.content;
  const away = (foe: Actor): number => distance(foe.at, self.at);
  const minded = known
    .filter((foe) => away(foe) <= (foes[foe.kind ?? ""]?.attackDistance ?? 0))
    .sort((a, b) => away(a) - away(b))
    .slice(0, MOST_FOES_MINDED);
  let worst: Peril = PERIL.none;
  for (const foe of minded) {
    const peril = perilFrom(placed, foe.id, self);
    if (peril > worst) worst = peril;
  }
  return worst;
}

/** The same, for a tile that is more than a move away. */
export function perilAt(thought: Deliberation, at: Point): Peril {
  const placed = thought.board.fork();
  const self = placed.actor(thought.actor.id);
  if (self) self.at = at;
  return perilOn(thought, placed);
}

/** Whether the tile is beside a chasm, or beside something that does harm when it breaks. */
export function isOnBrink(board: Turn, at: Point): boolean {
  return ring(at, 1).some((tile) => {
    const cell = board.cellAt(tile);
    const bursts = propKindOf(board.content, cell)?.hooks.some(
      (hook) => hook.on === "break" && hook.do.some(({ type }) => type === "damage"),
    );
    return bursts === true || groundOf(board.content, cell) === "chasm";
  });
}

function perilFrom(placed: Turn, id: string, self: Actor): Peril {
  const board = atNextSlotOf(placed, id);
  const foe = board.actor(id);
  const kind = board.content.foes[foe?.kind ?? ""];
  // One that is winding up has its hands full, and its marks are dodged as they stand.
  if (!foe || !kind || foe.intent) return PERIL.none;
  foe.stamina = foe.stats.stamina;
  let worst: Peril = PERIL.none;
  for (const tactic of tableOf(kind, foe)) {
    if (judgeCost(board, foe, tactic.ability ?? "")) continue;
    for (const intent of aimsAt(board, foe, tactic, self.at)) {
      const trial = tryOut(board, foe, intent);
      const peril = trial ? perilIn(trial, intent, self) : PERIL.none;
      if (peril > worst) worst = peril;
    }
  }
  return worst;
}

/** A foe that has had its slot strikes next turn, when its cooldowns are a turn shorter. */
function atNextSlotOf(placed: Turn, id: string): Turn {
  const board = placed.fork();
  if (!placed.pending.includes(id)) board.update({ turn: placed.state.turn + 1 });
  return board;
}

/** The ways of aiming at the tile, or at a thing near it. */
function aimsAt(board: Turn, foe: Actor, tactic: Tactic, tile: Point): Intent[] {
  return intentsFor(board, foe, tactic, tile).filter((intent) => {
    const aim = intent.action.type === "ability" ? intent.action.targets[0] : undefined;
    if (typeof aim !== "object") return !facesAway(foe.at, intent, tile);
    const spot = aimedTile(foe.at, aim);
    return sameTile(spot, tile) || board.cellAt(spot).prop !== null;
  });
}

function perilIn(trial: Turn, intent: Intent, self: Actor): Peril {
  if (intent.delay > 0) return isCornered(trial, intent, self.at) ? PERIL.trap : PERIL.none;
  let peril: Peril = PERIL.none;
  let hasBurst = false;
  for (const event of trial.events) {
    if (event.type === "prop-broken") hasBurst = true;
    if (event.type === "death" && event.actor === self.id && event.fell) return PERIL.trap;
    if (event.type !== "hurt" || event.actor !== self.id) continue;
    if (hasBurst) return PERIL.trap;
    peril = PERIL.wound;
  }
  return trial.everyone.some((other) => other.id === self.id && !isAlive(other))
    ? PERIL.downing
    : peril;
}

/** Only a lane can be kept out of: a wind-up that is lobbed, or all round, finds one anywhere. */
function isCornered(trial: Turn, { action, delay }: Intent, at: Point): boolean {
  if (action.type !== "ability" || typeof action.targets[0] !== "string") return false;
  const marked = threatsIn(trial);
  const isMarked = (tile: Point): boolean => marked.some((other) => sameTile(other, tile));
  const isRefuge = (tile: Point): boolean =>
    !isMarked(tile) &&
    !trial.isOccupied(tile) &&
    groundOf(trial.content, trial.cellAt(tile)) === "floor";
  return (
    isMarked(at) &&
    !tilesAround(at, 1, delay).some(isRefuge) &&
    // In a corridor there is no better place.
    marked.some((tile) => tile.x !== at.x && tile.y !== at.y)
  );
}

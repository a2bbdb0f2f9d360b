import type { Tactic } from "../../content/foe";
import { type Actor, type Intent, intend } from "../actor";
import { type Stance, WAIT } from "../command";
import { distance } from "../geometry";
import { judgeCost } from "../rules/ability";
import { bestAttack } from "./attack";
import { backOff, isBadlyHurt, isElusive, isOnlyScratched } from "./caution";
import { dodging } from "./dodge";
import { isAtIce, overIce } from "./ice";
import { isClearShot } from "./line-of-fire";
import { friendsOf } from "./options";
import { nearest } from "./perception";
import type { Deliberation } from "./planner";
import { bestPosition } from "./position";
import { tableOf } from "./table";
import { chooseTarget } from "./target";
import { grudges, heals } from "./thrift";
import { followHero } from "./trail";

/** How near an ally keeps to the hero, when there is nobody to fight. */
const HEEL_DISTANCE = 2;
/** How far from the hero an ally will be led by a foe that gives ground. */
const LEASH = 4;

/** The actor's intent, or null if it has nothing to do. */
export function decide(thought: Deliberation): Intent | null {
  const { actor, known } = thought;
  const closest = nearest(actor, known);
  if (actor.side === "ally") return dodging(thought, () => keepStance(thought, closest));
  if (closest) return fight(thought, closest);

  const { awareness, lead, route, leg } = actor.mind;
  const goal = (awareness === "unaware" ? route[leg] : lead) ?? actor.at;
  return bestPosition(thought, { at: goal });
}

/** Every ally strikes at what it can reach. Its stance says where it will go. */
function keepStance(thought: Deliberation, closest: Actor | undefined): Intent | null {
  const { actor, board, kind } = thought;
  const stance = actor.career?.stance ?? "attack";
  const hero = board.everyone.find(({ side }) => side === "hero") ?? actor;
  const aid = closest && firstAid(thought, closest);
  if (aid) return aid;
  if (closest && stance !== "hold" && isBadlyHurt(actor)) return hangBack(thought, closest, hero);
  const prey = preyOf(thought, stance, hero);
  if (closest && stance !== "hold" && prey.length > 0) return fight(thought, closest, prey);
  const inReach = closest && distance(actor.at, closest.at) <= kind.attackDistance;
  const safe = board.cellAt(actor.at).surface !== "burning";
  const far = stance !== "hold" && distance(actor.at, hero.at) > HEEL_DISTANCE;
  return (
    (inReach && safe ? rollTable(thought) : null) ??
    (far ? followHero(thought, hero) : bestPosition(thought, { at: actor.at }))
  );
}

/** A companion who can heal does so before all else, once one of the party is badly hurt. */
function firstAid(thought: Deliberation, closest: Actor): Intent | undefined {
  const { actor, board, kind } = thought;
  if (!actor.career || !friendsOf(board, actor).some(isBadlyHurt)) return undefined;
  for (const tactic of tableOf(kind, actor)) {
    const { ability = "" } = tactic;
    if (!heals(board.content.abilities[ability]) || judgeCost(board, actor, ability)) continue;
    const aid = bestAttack(thought, tactic, closest);
    if (aid) return aid;
  }
  return undefined;
}

/** The foes that it will go to. It chases an elusive one only for want of any other. */
function preyOf(thought: Deliberation, stance: Stance, hero: Actor): readonly Actor[] {
  const { actor, known } = thought;
  const attacks = stance === "attack";
  const prey = known.filter(
    (foe) => distance(foe.at, hero.at) <= HEEL_DISTANCE || (attacks && !isElusive(thought, foe)),
  );
  if (prey.length > 0 || !attacks || !isOnlyScratched(actor)) return prey;
  return known.filter((foe) => distance(foe.at, hero.at) <= LEASH);
}

/** It gives ground, and does what it can from where it is. To close in again would be to dither. */
function hangBack(thought: Deliberation, closest: Actor, hero: Actor): Intent | null {
  const { actor, kind } = thought;
  const inReach = distance(actor.at, closest.at) <= kind.attackDistance;
  return (
    backOff(thought, hero.at) ??
    bestPosition(thought, { at: actor.at }) ??
    (inReach ? rollTable(thought) : null)
  );
}

/** Steps out of a fire first, then attacks if it can, and otherwise looks for a better place. */
function fight(thought: Deliberation, closest: Actor, prey = thought.known): Intent | null {
  const { actor, board, kind } = thought;
  const marks = actor.side === "ally" ? linedUp(thought, prey) : prey;
  const quarry =
    quarryOf(marks === thought.known ? thought : { ...thought, known: marks }) ?? closest;
  const burns = board.cellAt(actor.at).surface === "burning";
  const reposition = (): Intent | null =>
    actor.side === "ally" && !burns && isAtIce(thought)
      ? overIce(thought, prey)
      : bestPosition(thought, { at: quarry.at, quarry });
  if (distance(actor.at, closest.at) > kind.attackDistance) return reposition();
  if (burns) return reposition() ?? rollTable(thought);
  return rollTable(thought) ?? reposition();
}

/** One that shoots keeps to the foes that it has a shot at, rather than walk off after another. */
function linedUp({ actor, board, kind }: Deliberation, prey: readonly Actor[]): readonly Actor[] {
  if (kind.keepAway === 1) return prey;
  const inLine = prey.filter(
    ({ at }) =>
      distance(actor.at, at) <= kind.attackDistance && isClearShot(board, actor, actor.at, at),
  );
  return inLine.length > 0 ? inLine : prey;
}

/** Whom its likeliest action aims at. Rolling for this too would send it to and fro. */
function quarryOf(thought: Deliberation): Actor | undefined {
  let likeliest: Tactic | undefined;
  for (const tactic of tableOf(thought.kind, thought.actor)) {
    if (tactic.ability && tactic.weight > (likeliest?.weight ?? 0)) likeliest = tactic;
  }
  const rule = likeliest?.target ?? "nearest";
  return chooseTarget(thought, rule === "random" ? "nearest" : rule);
}

/** Rolls until an action turns out to be affordable and of use. */
function rollTable(thought: Deliberation): Intent | null {
  const { actor, board, kind, planner, reasons } = thought;
  let tactics = tableOf(kind, actor);
  if (actor.career) tactics = tactics.filter((tactic) => !grudges(thought, tactic));
  for (;;) {
    const rolled = planner.dice.pickWeighted(tactics);
    if (!rolled) return null;
    reasons?.push({ type: "roll", table: tactics, roll: planner.dice.latest, tactic: rolled });
    if (rolled.ability === undefined) return intend(WAIT);
    const refusal = judgeCost(board, actor, rolled.ability);
    if (refusal) reasons?.push({ type: "unaffordable", why: refusal.code });
    const target = !refusal && chooseTarget(thought, rolled.target);
    const attack = target && bestAttack(thought, rolled, target);
    if (attack) return attack;
    // Faltering must be rolled fairly, not be what is left when nothing else works.
    tactics = tactics.filter((tactic) => tactic !== rolled && tactic.ability !== undefined);
  }
}

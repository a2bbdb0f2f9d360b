import type { Content } from "../../content/content";
import type { Tactic } from "../../content/foe";
import { type Actor, areOpponents, isAlive } from "../actor";
import type { EventOf, GameEvent } from "../events";
import { distance, sameTile } from "../geometry";
import type { Turn } from "../turn";
import { propKindOf } from "../world/cell";
import { isOnlyScratched } from "./caution";
import type { Deliberation } from "./planner";

/** How much each thing that can befall an actor harms it. Help counts as negative harm. */
const HARM = {
  stamina: 7,
  armor: 8,
  health: 10,
  death: 40,
  status: 9,
  healing: -9,
  shoved: 2,
  fireUnderfoot: 10,
  surfaceUnderfoot: 2,
  trapNearby: 2,
};

/** What harm to each is worth to the one who causes it. Hitting a friend outweighs any one hit. */
const WORTH = { target: 3, opponent: 2, friend: -4, minion: -0.5, self: -5 };

/** A friend with this many times less health is a minion: a boss would never strike past its own. */
const MINION_RATIO = 10;

const SUMMONING = 30;

/** No kill makes up for an ally's harming one of its own party. */
const BETRAYAL = -1000;

/** An ally's stamina is soon back: one that grudged it would never strike a foe that counters. */
const OWN_STAMINA_REBATE = 3 * HARM.stamina;

export function costOf(content: Content, tactic: Tactic): number {
  const ability = content.abilities[tactic.ability ?? ""];
  if (!ability) return 0;
  const { cost, cooldown } = ability;
  return cost.stamina + cost.mana + cost.adrenaline + Math.min(cooldown, 2);
}

/** How good a tried action was for its actor, judged only by what happened in the trial. */
export function scoreOutcome(thought: Deliberation, trial: Turn, target?: Actor): number {
  const { actor, known } = thought;
  function worthOf(other: Actor | undefined): number {
    if (!other) return 0;
    if (other.id === actor.id) return WORTH.self;
    if (!areOpponents(actor, other)) {
      return other.stats.health * MINION_RATIO <= actor.stats.health ? WORTH.minion : WORTH.friend;
    }
    if (other.id === target?.id) return WORTH.target;
    return known.some(({ id }) => id === other.id) ? WORTH.opponent : 0;
  }

  let score = 0;
  for (const event of trial.events) {
    if (event.type === "spawn") score += SUMMONING;
    else if (event.type === "cell") {
      for (const other of trial.everyone) {
        const harm = harmOfGround(trial, event, other);
        if (harm !== 0) score += harm * worthOf(other);
      }
    } else if ("actor" in event && !mendsAScratch(thought, event)) {
      const harm = harmOf(trial, event);
      if (harm === 0) continue;
      const victim = trial.everyone.find(({ id }) => id === event.actor);
      score += harm * worthOf(victim);
      if (actor.side === "ally" && victim && harm > 0) score += loyaltyOf(actor, victim, event);
    }
  }
  return score;
}

/** How an ally weighs harm to its own side, beyond what a foe would. */
function loyaltyOf(ally: Actor, victim: Actor, event: GameEvent): number {
  if (victim.id !== ally.id) return areOpponents(ally, victim) ? 0 : BETRAYAL;
  return event.type === "hurt" ? event.loss.stamina * OWN_STAMINA_REBATE : 0;
}

function mendsAScratch({ actor, board }: Deliberation, event: GameEvent): boolean {
  if (event.type !== "healed" || !actor.career) return false;
  const patient = board.everyone.find(({ id }) => id === event.actor);
  return patient?.side !== "foe" && patient !== undefined && isOnlyScratched(patient);
}

function harmOf(trial: Turn, event: GameEvent): number {
  switch (event.type) {
    case "hurt": {
      const { stamina, armor, health } = event.loss;
      return stamina * HARM.stamina + armor * HARM.armor + health * HARM.health;
    }
    case "death":
      return HARM.death;
    case "healed":
      return event.amount * HARM.healing;
    case "step":
      return event.gait === "push" ? HARM.shoved : 0;
    case "status": {
      if (event.change === "renewed") return 0;
      const hostile = trial.content.statuses[event.status]?.hostile === true;
      return hostile === (event.change === "gained") ? HARM.status : -HARM.status;
    }
    default:
      return 0;
  }
}

function harmOfGround(trial: Turn, { at, change, was }: EventOf<"cell">, actor: Actor): number {
  if (!isAlive(actor) || distance(actor.at, at) > 1) return 0;
  if (change.prop)
    return propKindOf(trial.content, trial.cellAt(at))?.harmful ? HARM.trapNearby : 0;
  if (!sameTile(actor.at, at) || change.surface === undefined) return 0;
  if (change.surface === was.surface) return 0;
  if (change.surface === "burning") return HARM.fireUnderfoot;
  return was.surface === "burning" ? -HARM.fireUnderfoot : HARM.surfaceUnderfoot;
}

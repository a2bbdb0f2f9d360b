import type { Content } from "../content/content";
import type { Actor } from "../sim/actor";
import type { GameState } from "../sim/state";

/** What each thing is worth to the party. */
const WORTH = {
  life: 10000,
  health: 14,
  /** Each of the last few points of health counts this much more. */
  lastHealth: 16,
  armor: 10,
  mana: 3,
  stamina: 1,
  adrenaline: 1,
  ailment: -7,
  /** For each gold piece that the first of an item costs. Spares are worth half as much. */
  item: 2,
  charm: 36,
  light: 6,
  ally: 20,
  allyHealth: 5,
  foe: -24,
  foeHealth: -10,
  /** A boss is what the party has been saving its health for. */
  bossHealth: -22,
  foeStamina: -2,
  foeAilment: 1,
  /** For each phase that a boss has yet to enter. It outweighs what one brings, or the bot puts it off. */
  foePhase: -250,
};
const LOW_HEALTH = 3;

/** How well things stand for the party. Only differences between two states mean anything. */
export function worthOf(content: Content, state: GameState): number {
  let worth = 0;
  for (const [id, count] of Object.entries(state.items)) {
    const item = content.items[id];
    if (item?.bestows) worth += count * WORTH.charm;
    else if (item?.use) worth += ((count + 1) / 2) * (item.value ?? 0) * WORTH.item;
  }
  for (const actor of state.actors) {
    if (actor.side === "hero") worth += worthOfHero(content, actor);
    else if (actor.side === "ally") worth += WORTH.ally + actor.health * WORTH.allyHealth;
    else worth += worthOfFoe(content, actor);
  }
  return worth;
}

function worthOfHero(content: Content, hero: Actor): number {
  const lit = hero.statuses.some(({ id }) => content.statuses[id]?.light);
  return (
    WORTH.life +
    hero.health * WORTH.health +
    Math.min(hero.health, LOW_HEALTH) * WORTH.lastHealth +
    hero.armor * WORTH.armor +
    hero.mana * WORTH.mana +
    hero.stamina * WORTH.stamina +
    hero.adrenaline * WORTH.adrenaline +
    ailmentsOf(content, hero) * WORTH.ailment +
    (lit ? WORTH.light : 0)
  );
}

function worthOfFoe(content: Content, foe: Actor): number {
  const kind = content.foes[foe.kind ?? ""];
  const phases = kind?.phases.length ?? 0;
  return (
    WORTH.foe +
    (phases - foe.mind.phase) * WORTH.foePhase +
    (foe.health + foe.armor) * (kind?.boss ? WORTH.bossHealth : WORTH.foeHealth) +
    foe.stamina * WORTH.foeStamina +
    ailmentsOf(content, foe) * WORTH.foeAilment
  );
}

function ailmentsOf(content: Content, actor: Actor): number {
  return actor.statuses.filter(({ id }) => content.statuses[id]?.hostile).length;
}

import type { Hook } from "../../shared/content/hook";
import type { EventOf, GameEvent } from "../../shared/sim/events";
import { distance, sameTile } from "../../shared/sim/geometry";
import { splitDamage } from "../../shared/sim/rules/damage";
import type { Setting } from "../../shared/sim/rules/stats";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt } from "../../shared/sim/world/cell";

export type HealedPool = "health" | "armor" | "mana";

/**
 * The statuses that hurt someone in their own slot: those that answered their blow, or a poison.
 * Events name no cause, so each is known by the trace that its hook leaves among them.
 */
export function causesOf(
  setting: Setting,
  events: readonly GameEvent[],
  hurt: EventOf<"hurt">,
): string[] {
  const index = events.indexOf(hurt);
  const hooksOf = (id: string): readonly Hook[] => setting.content.statuses[id]?.hooks ?? [];
  const next = events[index + 1];
  // A status runs down as soon as it has ticked.
  if (next?.type === "status" && next.actor === hurt.actor && next.change !== "gained") {
    if (hooksOf(next.status).some((hook) => wounds(hook, "tick", "self"))) return [next.status];
  }

  const earlier = events.slice(0, index);
  const start = earlier.findLastIndex(
    (event) =>
      event.type === "act" ||
      event.type === "slot" ||
      event.type === "prop-broken" ||
      (event.type === "hurt" && event.actor !== hurt.actor),
  );
  const blow = earlier[start];
  if (blow?.type !== "hurt" || blow.pools.health <= 0) return [];
  const since = earlier.slice(start + 1);
  const shown = (sprite: string): boolean =>
    since.some(
      (event) =>
        event.type === "animation" && event.sprite === sprite && sameTile(event.at, hurt.at),
    );
  const answered = (hook: Hook): boolean =>
    wounds(hook, "after-hit", "other") &&
    (!hook.if?.adjacent || distance(blow.at, hurt.at) === 1) &&
    hook.do.every(
      (token) => token.type !== "animation" || token.at !== "other" || shown(token.sprite),
    );
  return heldAfter(setting, earlier, blow.actor)
    .map(({ id }) => id)
    .filter((id) => hooksOf(id).some(answered));
}

/** The kind of the trap that hurt someone, known by its striking the tile as they came onto it. */
export function trapBehind(
  { content, state }: Setting,
  events: readonly GameEvent[],
  hurt: EventOf<"hurt">,
): string | undefined {
  const earlier = events.slice(0, events.indexOf(hurt));
  const arrived = earlier.findLastIndex(
    (event) =>
      event.type === "act" ||
      event.type === "slot" ||
      ((event.type === "step" || event.type === "teleport") && event.actor === hurt.actor),
  );
  const arrival = earlier[arrived];
  if (arrival?.type !== "step" && arrival?.type !== "teleport") return undefined;
  const strikes = earlier
    .slice(arrived)
    .filter((event) => event.type === "threat" && sameTile(event.at, hurt.at));
  if (strikes.length !== 1) return undefined;
  let { prop } = cellAt(atlasOf(content, state), state.changes, hurt.at);
  for (const event of earlier.slice(0, arrived)) {
    if (event.type === "cell" && sameTile(event.at, hurt.at) && event.change.prop !== undefined)
      prop = event.change.prop;
  }
  const hooks = content.props[prop?.kind ?? ""]?.hooks ?? [];
  return hooks.some((hook) => wounds(hook, "enter", "self")) ? prop?.kind : undefined;
}

/** Only a fire hurts someone in the very act of stepping onto its tile. */
export function isScorching(events: readonly GameEvent[], hurt: EventOf<"hurt">): boolean {
  const last = events[events.indexOf(hurt) - 1];
  return (last?.type === "step" || last?.type === "teleport") && last.actor === hurt.actor;
}

/** Whether health was lost while there was stamina or armor left that would have soaked a blow. */
export function isPiercing(
  setting: Setting,
  events: readonly GameEvent[],
  hurt: EventOf<"hurt">,
): boolean {
  const actor = setting.state.actors.find(({ id }) => id === hurt.actor);
  if (!actor || hurt.loss.health === 0) return false;
  const statuses = heldAfter(setting, events.slice(0, events.indexOf(hurt)), actor.id);
  return splitDamage(setting, { ...actor, ...hurt.pools, statuses }, 1).health === 0;
}

/** The status that took an action away. */
export function hindranceOf(
  setting: Setting,
  events: readonly GameEvent[],
  lost: EventOf<"action-lost">,
): string | undefined {
  // One that is used up in doing so is gone by the time that the loss is told.
  const slot = events.findIndex((event) => event.type === "slot" && event.actor === lost.actor);
  const hinders = (hook: Hook): boolean =>
    hook.on === "before-acting" && hook.do.some(({ type }) => type === "cancel");
  return heldAfter(setting, events.slice(0, slot), lost.actor).find(({ id }) =>
    setting.content.statuses[id]?.hooks.some(hinders),
  )?.id;
}

/** The pool that has risen since the actor's pools were last told. */
export function poolHealed(
  { state }: Setting,
  events: readonly GameEvent[],
  healed: EventOf<"healed">,
): HealedPool {
  const last = events
    .slice(0, events.indexOf(healed))
    .findLast((event) => "pools" in event && event.actor === healed.actor);
  const was =
    last && "pools" in last ? last.pools : state.actors.find(({ id }) => id === healed.actor);
  const rose = (pool: HealedPool): boolean => was !== undefined && healed.pools[pool] > was[pool];
  return (["armor", "mana"] as const).find(rose) ?? "health";
}

/** Whether a status was put out or cured, as against running out or being used up. */
export function isTakenAway(
  setting: Setting,
  events: readonly GameEvent[],
  event: EventOf<"status">,
): boolean {
  const status = setting.content.statuses[event.status];
  if (event.change !== "lost" || !status || status.ends.at) return false;
  if (status.hooks.some((hook) => hook.do.some(({ type }) => type === "use-up"))) return false;
  const held = heldAfter(setting, events.slice(0, events.indexOf(event)), event.actor);
  return held.find(({ id }) => id === event.status)?.turns !== 1;
}

function wounds(hook: Hook, on: Hook["on"], whom: "self" | "other"): boolean {
  return hook.on === on && hook.do.some((token) => token.type === "damage" && token.at === whom);
}

function heldAfter(
  { state }: Setting,
  events: readonly GameEvent[],
  actor: string,
): EventOf<"status">["statuses"] {
  const last = events.findLast((event) => event.type === "status" && event.actor === actor);
  if (last?.type === "status") return last.statuses;
  return state.actors.find(({ id }) => id === actor)?.statuses ?? [];
}

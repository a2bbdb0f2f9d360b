import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import type { Direction } from "../../shared/sim/geometry";
import { callingOf } from "../../shared/sim/party/career";
import type { Value } from "../../shared/text/catalogue";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { TILE } from "./camera";

const TEXTS = defineTexts("actor", {
  hero: ["Hero", "The name of a hero who has no class, in a drill"],
  ally: ["Ally", "The name of a nameless friend, in a drill"],
  foe: ["Foe", "The name of a nameless enemy, in a drill"],
  unknown: ["Something", "The name of an enemy that the party cannot see"],
});

export const UNKNOWN_NAME = TEXTS.unknown;

/** A replay holds no typed name, so its hero goes by the class. */
export function nameOf({ content, scribe }: Context, actor: Actor): Value {
  const given = actor.side === "hero" ? scribe.run?.heroName : undefined;
  return given || (callingOf(content, actor)?.name ?? TEXTS[actor.side]);
}

export function spriteOf(content: Content, actor: Actor, walking = false): string {
  const sprites = callingOf(content, actor)?.sprites;
  if (sprites && actor.facing === "w") return walking ? sprites.walkLeft : sprites.left;
  if (sprites) return walking ? sprites.walkRight : sprites.right;
  const kind = content.foes[actor.kind ?? ""];
  if (kind) return kind.phases[actor.mind.phase - 1]?.sprite ?? kind.sprite;
  return DRILL_SPRITES[actor.side];
}

/** How many pixels of the actor's drawing stand above its own tile. */
export function overhangOf(content: Content, actor: Actor): number {
  return Math.max(0, (content.sprites[spriteOf(content, actor)]?.height ?? TILE) - TILE);
}

const DRILL_SPRITES = { hero: "drill-hero", ally: "drill-ally", foe: "drill-foe" };

/** The party has sprites drawn for each side; everyone else is drawn facing right, and mirrored. */
export function isMirrored(content: Content, actor: Actor): boolean {
  return !callingOf(content, actor)?.sprites && shownFacing(actor) === "w";
}

/** The rules turn a foe only as it acts, which would leave it with its back to its own charge. */
function shownFacing({ facing, intent, mind }: Actor): Direction {
  if (mind.awareness !== "aware" || intent?.action.type !== "ability") return facing;
  const aim = intent.action.targets[0];
  return aim === "e" || aim === "w" ? aim : facing;
}

/** A status that caps its holder's attack is shown as a loss of size. */
export function isShrunken(content: Content, { statuses }: Actor): boolean {
  for (const { id } of statuses) if (content.statuses[id]?.caps?.attack !== undefined) return true;
  return false;
}

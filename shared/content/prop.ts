import * as z from "zod";
import { ref, text, whole } from "./fields";
import { propHookSchema } from "./hook";

/** A prop has no inner states: an open door is another kind than a closed one. */
export const propSchema = z.strictObject({
  name: text("The name of a thing on the map, such as a door or a barrel"),
  description: text("What a thing on the map is good for, when it is pointed at"),
  /** What using it is called. */
  verb: text("What using a thing on the map is called, such as Open").optional(),
  /** Why it cannot be used, when none of its `use` hooks applies. */
  refusal: text("Why a thing on the map cannot be used just now").optional(),
  sprite: ref("sprites"),
  /** Drawn instead in a wall that runs north to south. */
  sideSprite: ref("sprites").optional(),
  blocks: z.boolean().default(true),
  opaque: z.boolean().default(false),
  /** A doorway holds no surface. */
  doorway: z.boolean().default(false),
  /** Whether foes and allies use it by walking into it, as the hero does any prop. */
  opensForAnyone: z.boolean().default(false),
  /** Whether it can be pushed. */
  loose: z.boolean().default(false),
  /** Foes and the hero's own travel keep off it. */
  harmful: z.boolean().default(false),
  /** Whether it stays when a year passes and the rest of the map is put back. */
  lasting: z.boolean().default(false),
  /** Without health it cannot be broken. */
  health: whole(1, 999).optional(),
  light: whole(0, 12).default(0),
  hooks: z.array(propHookSchema).default([]),
});

export type Prop = z.output<typeof propSchema>;

/** Whether using it strikes an area, as with a ballista or a pump. */
export function isEngine({ hooks }: Prop): boolean {
  return hooks.some((hook) => hook.on === "use" && hook.do.some(({ type }) => type === "area"));
}

import { Recent } from "../../recent";
import type { Actor } from "../actor";
import { inForce, type Setting } from "../rules/stats";
import type { Lamp } from "./chunk-survey";
import { OPAQUE } from "./grid";
import { discOf } from "./shadowcast";
import { distanceSquaredOf, indexOfGlimpse } from "./sightlines";
import type { Survey } from "./survey";

export const FULL_LIGHT = 15;

const fixedLights = new Recent<Survey, Uint8Array>(4);

/** The light on each tile of the survey, from 0 (unlit) to `FULL_LIGHT`. */
export function lightOf(setting: Setting, survey: Survey): Uint8Array {
  let fixed = fixedLights.get(survey);
  if (!fixed) {
    fixed = survey.ambient.slice();
    for (const lamp of survey.lamps) shine(survey, fixed, lamp);
    fixedLights.set(survey, fixed);
  }
  const light = fixed.slice();
  for (const actor of setting.state.actors) {
    const radius = carriedLight(setting, actor);
    if (radius > 0) shine(survey, light, { at: actor.at, radius });
  }
  return light;
}

export function carriedLight(setting: Setting, actor: Actor): number {
  let radius = actor.kind === null ? 0 : (setting.content.foes[actor.kind]?.light ?? 0);
  for (const held of actor.statuses) radius = Math.max(radius, inForce(setting, held)?.light ?? 0);
  return radius;
}

function shine(survey: Survey, light: Uint8Array, { at, radius }: Lamp): void {
  const origin = survey.indexOf(at);
  if (origin < 0) return;
  // Smoke smothers a light that is inside it.
  const reach = (survey.flags[origin] ?? 0) & OPAQUE ? 1 : radius;
  const disc = discOf(reach) + 1;
  for (const glimpse of survey.sightlines.from(origin, reach)) {
    const index = indexOfGlimpse(glimpse);
    const level = Math.ceil((FULL_LIGHT * (disc - distanceSquaredOf(glimpse))) / disc);
    if (level > (light[index] ?? 0)) light[index] = level;
  }
}

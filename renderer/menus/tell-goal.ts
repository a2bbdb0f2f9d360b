import type { Point } from "../../shared/sim/geometry";
import type { GameState } from "../../shared/sim/state";
import { currentGoal } from "../../shared/sim/story/goals";
import { focusOf } from "../../shared/sim/world/survey";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";

const NOTE = "Under the world map, after the goal: where it lies from the hero";

const TEXTS = defineTexts("bearing", {
  goal: ["[orange]{goal}[/] {bearing}", "Under the world map: the goal, and then where it lies"],
  near: ["It is close by.", NOTE],
  above: ["It lies on a floor above.", NOTE],
  below: ["It lies on a floor below.", NOTE],
  n: ["It lies to the north.", NOTE],
  ne: ["It lies to the north-east.", NOTE],
  e: ["It lies to the east.", NOTE],
  se: ["It lies to the south-east.", NOTE],
  s: ["It lies to the south.", NOTE],
  sw: ["It lies to the south-west.", NOTE],
  w: ["It lies to the west.", NOTE],
  nw: ["It lies to the north-west.", NOTE],
});

const COMPASS = ["e", "se", "s", "sw", "w", "nw", "n", "ne"] as const;
const NEAR = 4;

function bearingOf(from: Point, to: Point): Exclude<keyof typeof TEXTS, "goal"> {
  if (to.level !== from.level) return to.level > from.level ? "above" : "below";
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  if (Math.hypot(dx, dy) <= NEAR) return "near";
  return COMPASS.at(Math.round(Math.atan2(dy, dx) / (Math.PI / 4))) ?? "near";
}

/** The current goal and the way to it, as rich text. With no goal it is empty. */
export function tellGoal(context: Context, state: GameState, landmarks: readonly Point[]): string {
  const goal = currentGoal(context.content, state)?.goal.text;
  if (!goal) return "";
  const from = focusOf(state);
  const to = landmarks.find(({ level }) => level === from.level) ?? landmarks[0];
  return context.say(TEXTS.goal, { goal, bearing: to ? TEXTS[bearingOf(from, to)] : "" });
}

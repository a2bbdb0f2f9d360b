import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Action } from "../input/bindings";

const NOTE = "In the lists of controls: what a key or button does";

const TEXTS = defineTexts("action", {
  north: ["Up", NOTE],
  east: ["Right", NOTE],
  south: ["Down", NOTE],
  west: ["Left", NOTE],
  confirm: ["Confirm", NOTE],
  cancel: ["Cancel, or pause", NOTE],
  wait: ["Wait a turn", NOTE],
  use: ["Use what is beside you", NOTE],
  ability: ["Ability {number}", NOTE],
  previousAbility: ["Previous ability", NOTE],
  nextAbility: ["Next ability", NOTE],
  torch: ["Open or shutter your lantern", NOTE],
  look: ["Look around", NOTE],
  next: ["Next foe or target", NOTE],
  explore: ["Explore", NOTE],
  rewind: ["Rewind, once a battle", NOTE],
  foeSight: ["Show what foes can see", NOTE],
  closeUp: ["Close-up in battles", NOTE],
  log: ["Read the log", NOTE],
  pack: ["Open your pack", NOTE],
  journal: ["Journal", NOTE],
  party: ["Party", NOTE],
  worldMap: ["Map of the valley", NOTE],
  hint: ["Ask for a hint", NOTE],
  help: ["Help", NOTE],
  note: ["Write a note", NOTE],
  erase: ["Erase", NOTE],
  quicksave: ["Quick save", NOTE],
  quickload: ["Quick load", NOTE],
  screenshot: ["Take a screenshot", NOTE],
  shift: ["Hold to run, or for more", `${NOTE}. Held, it gives other buttons a second meaning`],
});

type AbilityAction = Extract<Action, `ability${number}`>;

export function isAbility(action: Action): action is AbilityAction {
  return action.startsWith("ability");
}

export function nameOf(context: Context, action: Action): string {
  if (!isAbility(action)) return context.say(TEXTS[action]);
  return context.say(TEXTS.ability, { number: Number(action.slice("ability".length)) });
}

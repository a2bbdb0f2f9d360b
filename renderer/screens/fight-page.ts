import { defineTexts } from "../../shared/text/text";
import type { Page } from "../ui/page-layout";

const NOTE = "On the page that explains a fight, beside the picture of what it names";

const TEXTS = defineTexts("fightHelp", {
  title: ["How to read a fight", "Heading of the page that explains a fight"],
  pips: [
    "[orange]Most damage takes stamina, armor, then health.[/]",
    "Heading above the kinds of pip",
  ],
  stamina: [
    "[white]Stamina[/] pays for actions and soaks damage, so attacking leaves you open.",
    NOTE,
  ],
  returning: ["This stamina is [white]about to return[/].", NOTE],
  armor: ["[white]Armor[/] does not come back by itself.", NOTE],
  health: [
    "[white]Health[/]. At none, you fall. Poison and a few attacks go straight to it.",
    NOTE,
  ],
  mana: ["[white]Mana[/] pays for techniques. A rest restores it.", NOTE],
  adrenaline: [
    "[white]Adrenaline[/] builds as blows land, and pays for your strongest moves.",
    NOTE,
  ],
  preview: [
    "[orange]Nothing is rolled. The preview never lies.[/]",
    "Heading above the marks of the preview",
  ],
  intent: [
    "An [white]arrow[/] shows what a foe will do. It hits whoever is there, so push foes into each other's way.",
    NOTE,
  ],
  order: ["The faster act first, in the [white]order[/] shown.", NOTE],
  lock: ["A [white]lock[/]: walk away and that foe strikes first.", NOTE],
  skull: ["A [white]skull[/] marks whoever will die.", NOTE],
  cross: ["A [white]cross[/] marks an intent that will fail.", NOTE],
  doubt: ["The outcome here is [white]out of sight[/].", NOTE],
  ghosts: ["[white]Ghosts[/] show where everyone ends up. A faint one moves after you.", NOTE],
});

const GAP = { text: "" };

export const FIGHT_PAGE: Page = {
  title: TEXTS.title,
  columns: [
    [
      { text: TEXTS.pips },
      GAP,
      { term: "[icon:pip-stamina]", text: TEXTS.stamina },
      GAP,
      { term: "[icon:pip-stamina-returning]", text: TEXTS.returning },
      GAP,
      { term: "[icon:pip-armor]", text: TEXTS.armor },
      GAP,
      { term: "[icon:pip-health]", text: TEXTS.health },
      GAP,
      { term: "[icon:pip-mana]", text: TEXTS.mana },
      GAP,
      { term: "[icon:pip-adrenaline]", text: TEXTS.adrenaline },
    ],
    [
      { text: TEXTS.preview },
      GAP,
      { term: "[red]→[/]", text: TEXTS.intent },
      GAP,
      { term: "[icon:icon-speed]", text: TEXTS.order },
      GAP,
      { term: "[icon:icon-lock]", text: TEXTS.lock },
      GAP,
      { term: "[icon:icon-skull]", text: TEXTS.skull },
      GAP,
      { term: "[icon:icon-cross]", text: TEXTS.cross },
      GAP,
      { term: "[icon:icon-eye]", text: TEXTS.ghosts },
      GAP,
      { term: "[icon:mark-doubt]", text: TEXTS.doubt },
    ],
  ],
};

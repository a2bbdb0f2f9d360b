import type { Actor } from "../../shared/sim/actor";
import { type Command, type Stance, STANCES } from "../../shared/sim/command";
import { defineTexts, type Text } from "../../shared/text/text";
import type { Context } from "../app/context";
import { nameOf } from "../map/portrayal";
import { colouredName } from "../preview/tell-deed";
import type { Card } from "./card";

const NAME = "How a companion behaves";
const MEANING = "What a companion's stance means, after its name";

export const STANCE_NAMES: Record<Stance, Text> = defineTexts("party", {
  hold: ["Hold", `${NAME}: stays put`],
  follow: ["Follow", `${NAME}: keeps by the hero`],
  attack: ["Attack", `${NAME}: goes after foes`],
});

const TEXTS = defineTexts("stance", {
  tag: ["[orange]‹[/]{stance}[orange]›[/]", "A companion's stance in the side panel, as a button"],
  title: ["{who}: [white]{stance}[/]", "Heads the explanation of a companion's stance"],
  hold: ["Stays put, and strikes what is in reach.", MEANING],
  follow: ["Keeps by you, and fights what comes near.", MEANING],
  attack: ["Goes after any foe that has noticed you.", MEANING],
  change: [
    "[yellow]Click[/] for another stance, or press [yellow]{party}[/]. It takes no turn.",
    "Under the explanation of a companion's stance. The placeholder names a key",
  ],
});

/** Only a companion takes orders. */
export function stanceOf({ side, career }: Actor): Stance | undefined {
  return side === "ally" ? career?.stance : undefined;
}

export function stanceTag(context: Context, actor: Actor): string | undefined {
  const stance = stanceOf(actor);
  return stance && context.say(TEXTS.tag, { stance: STANCE_NAMES[stance] });
}

/** Every stance has the room of the widest, so that a second click finds it where the first did. */
export function stanceWidth(context: Context): number {
  const tags = STANCES.map((stance) => context.say(TEXTS.tag, { stance: STANCE_NAMES[stance] }));
  return Math.max(...tags.map((tag) => context.text.measure(tag).width));
}

export function stanceCard(context: Context, actor: Actor): Card | undefined {
  const stance = stanceOf(actor);
  if (!stance) return undefined;
  const who = { markup: colouredName(context, actor.side, nameOf(context, actor)) };
  const party = { markup: context.host.keyLabel("party") };
  return {
    title: context.say(TEXTS.title, { who, stance: STANCE_NAMES[stance] }),
    lines: [context.say(TEXTS[stance]), context.say(TEXTS.change, { party })],
  };
}

export function nextStanceOrder(actor: Actor): Command {
  const index = STANCES.indexOf(stanceOf(actor) ?? "attack");
  return { type: "stance", who: actor.id, stance: STANCES[index + 1] ?? STANCES[0] };
}

import { STAT_NAMES } from "../../shared/content/stats";
import type { Actor } from "../../shared/sim/actor";
import { type Ware, wareOf } from "../../shared/sim/items/ware";
import { partyOf } from "../../shared/sim/party/members";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { spriteOf } from "../map/portrayal";
import type { Game } from "../play/game";
import type { MenuOption } from "../ui/menu-page";
import { memberName, ordering } from "./playing";
import { describeWare, STAT_TEXTS } from "./ware-text";

const BRIEF = "In a shop, one of the things that a piece of gear would change for a companion";

const PACK = defineTexts("pack", {
  equip: ["Equip {who}", "Puts a piece of gear on this member of the party"],
});

const TEXTS = defineTexts("wearer", {
  line: ["[sky]{who}[/]: {changes}", "In a shop: a companion, and what the gear would change"],
  more: ["[green]{stat} +{by}[/]", BRIEF],
  less: ["[red]{stat} -{by}[/]", BRIEF],
  gains: ["[green]gains {ability}[/]", BRIEF],
  loses: ["[red]loses {ability}[/]", BRIEF],
  same: ["no difference", BRIEF],
  separator: [", ", "Between the changes in a list"],
});

/** An option to put the ware on each member of the party. There are none unless it is gear. */
export function wearerRows(
  context: Context,
  game: Game,
  ware: Ware,
  then: () => unknown,
): MenuOption[] {
  const { content, state } = game.run;
  return (ware.slot ? partyOf(state) : []).map((member) => ({
    label: context.say(PACK.equip, { who: { markup: memberName(context, game, member) } }),
    icon: spriteOf(content, member),
    ...ordering(
      context,
      game,
      { type: "equip", who: member.id, item: ware.key },
      describeWare(context, ware, member),
      then,
    ),
  }));
}

/** A line for each companion: what would change if they wore the ware. */
export function companionLines(context: Context, game: Game, ware: Ware): string[] {
  return partyOf(game.run.state)
    .filter(({ side }) => ware.slot && side === "ally")
    .map((member) =>
      context.say(TEXTS.line, {
        who: { markup: memberName(context, game, member) },
        changes: { markup: briefChanges(context, member, ware) },
      }),
    );
}

function briefChanges(context: Context, { career }: Actor, ware: Ware): string {
  const { content } = context;
  const worn = ware.slot && wareOf(content, career?.gear[ware.slot]);
  const changes = STAT_NAMES.flatMap((stat) => {
    const by = (ware.bonuses[stat] ?? 0) - (worn?.bonuses[stat] ?? 0);
    const values = { stat: STAT_TEXTS[stat], by: Math.abs(by) };
    return by === 0 ? [] : context.say(by > 0 ? TEXTS.more : TEXTS.less, values);
  });
  if (ware.grants !== worn?.grants) {
    const [gained, lost] = [ware, worn].map((each) => content.abilities[each?.grants ?? ""]);
    if (gained) changes.push(context.say(TEXTS.gains, { ability: gained.name }));
    if (lost) changes.push(context.say(TEXTS.loses, { ability: lost.name }));
  }
  return changes.join(context.say(TEXTS.separator)) || context.say(TEXTS.same);
}

import { GEAR_SLOTS, type GearSlot } from "../../shared/content/gear";
import type { Actor } from "../../shared/sim/actor";
import { STANCES } from "../../shared/sim/command";
import { wareOf } from "../../shared/sim/items/ware";
import { callingOf, experienceFor } from "../../shared/sim/party/career";
import { partyOf } from "../../shared/sim/party/members";
import { abilitiesOf } from "../../shared/sim/rules/ability";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { abilityCard } from "../hud/card";
import { STANCE_NAMES } from "../hud/stance";
import { spriteOf } from "../map/portrayal";
import type { Game } from "../play/game";
import { type Handler, openDefinedMenu } from "../ui/menu-definition";
import type { MenuOption } from "../ui/menu-page";
import { closeMenus, memberName, ordering } from "./playing";
import { describeWare, SLOT_TEXTS, statLines, swapLines, wareName, wareRow } from "./ware-text";

const TEXTS = defineTexts("party", {
  level: ["Level {level}", "A member's level, beside their name"],
  experience: [
    "[icon:icon-experience][white]{experience}[/] of {next} for level {level}",
    "Progress to the next level",
  ],
  down: ["[red]Down until the battle is over.[/]", "Said of a fallen companion"],
  bare: ["[dark-grey]Nothing[/]", "Stands for the gear in an empty slot"],
  without: ["Taken off:", "Heads what would change without a piece of gear"],
  later: ["Level {level}", "The level at which a technique will be learned"],
});

function sheetOf(context: Context, member: Actor): string {
  const { level = 1, experience = 0 } = member.career ?? {};
  return [
    member.health > 0 ? [] : context.say(TEXTS.down),
    context.say(callingOf(context.content, member)?.description ?? ""),
    " ",
    context.say(TEXTS.experience, { experience, next: experienceFor(level + 1), level: level + 1 }),
    statLines(context, member.stats),
  ]
    .flat()
    .join("\n");
}

export function openParty(context: Context, game: Game): void {
  openDefinedMenu(context, "party", () => ({
    tokens: { gold: game.run.state.gold },
    lists: {
      members: partyOf(game.run.state).map((member) => ({
        label: memberName(context, game, member),
        icon: spriteOf(context.content, member),
        note: context.say(TEXTS.level, { level: member.career?.level ?? 1 }),
        description: sheetOf(context, member),
        choose: () => openMember(context, game, member),
      })),
    },
  }));
}

function asNow(game: Game, member: Actor): Actor {
  return partyOf(game.run.state).find(({ id }) => id === member.id) ?? member;
}

export function openMember(context: Context, game: Game, chosen: Actor): void {
  openDefinedMenu(context, "member", () => {
    const member = asNow(game, chosen);
    return {
      tokens: { name: { markup: memberName(context, game, member) } },
      handlers: { stance: member.side === "ally" && stanceOf(game, member) },
      lists: {
        gear: GEAR_SLOTS.map((slot) => slotRow(context, game, member, slot)),
        abilities: abilityRows(context, game, member),
      },
    };
  });
}

function stanceOf(game: Game, { id: who, career, health }: Actor): Handler {
  const set = (index: number): void =>
    game.execute({ type: "stance", who, stance: STANCES[index] ?? "attack" });
  const index = STANCES.indexOf(career?.stance ?? "attack");
  return {
    disabled: health === 0,
    choice: { values: STANCES.map((stance) => STANCE_NAMES[stance]), index, set },
  };
}

function slotRow(context: Context, game: Game, member: Actor, slot: GearSlot): MenuOption {
  const worn = wareOf(context.content, member.career?.gear[slot]);
  const effects = worn && [
    context.say(worn.description),
    " ",
    context.say(TEXTS.without),
    ...swapLines(context, member, worn, undefined),
  ];
  return {
    label: worn ? wareName(context, worn) : TEXTS.bare,
    icon: worn?.sprite,
    note: context.say(SLOT_TEXTS[slot]),
    description: effects?.join("\n") ?? "",
    choose: () => openSlot(context, game, member, slot),
  };
}

function abilityRows(context: Context, game: Game, member: Actor): MenuOption[] {
  const { content, state } = game.run;
  const row = (id: string): MenuOption => {
    const card = abilityCard(context, id, { content, state }, member);
    return {
      label: card?.title ?? id,
      icon: content.abilities[id]?.icon,
      description: card?.lines.join("\n"),
    };
  };
  const takeInHand = (id: string) => (): void => {
    if (member.side !== "hero") return;
    closeMenus(context);
    game.controls.choose(id);
  };
  const innate =
    content.foes[member.kind ?? ""]?.actions.flatMap(({ ability }) => ability ?? []) ?? [];
  const known = [...new Set([...innate, ...abilitiesOf({ content, state }, member)])];
  const toCome =
    callingOf(content, member)?.techniques.filter(({ ability }) => !known.includes(ability)) ?? [];
  return [
    ...known.map((id) => ({ ...row(id), choose: takeInHand(id) })),
    ...toCome.map(({ ability, level }) => ({
      ...row(ability),
      disabled: true,
      note: context.say(TEXTS.later, { level }),
    })),
  ];
}

function openSlot(context: Context, game: Game, member: Actor, slot: GearSlot): void {
  const back = (): unknown => context.stack.pop();
  const who = member.id;
  openDefinedMenu(context, "gear-slot", () => {
    const { content, state } = game.run;
    const worn = wareOf(content, member.career?.gear[slot]);
    const gear = Object.entries(state.items).flatMap(([item, count]) => {
      const ware = wareOf(content, item);
      if (ware?.slot !== slot) return [];
      const about = describeWare(context, ware, member);
      return {
        ...wareRow(context, ware, count),
        ...ordering(context, game, { type: "equip", who, item }, about, back),
      };
    });
    const loss = swapLines(context, member, worn, undefined).join("\n");
    return {
      tokens: { slot: SLOT_TEXTS[slot], count: gear.length },
      lists: { gear },
      handlers: {
        unequip: worn && {
          icon: worn.sprite,
          ...ordering(context, game, { type: "unequip", who, slot }, loss, back),
        },
      },
    };
  });
}

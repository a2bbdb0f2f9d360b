import { abilitiesOf, judgeCost } from "../../shared/sim/rules/ability";
import type { Setting } from "../../shared/sim/rules/stats";
import { heroOf } from "../../shared/sim/state";
import { Colour } from "../../shared/text/colour";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { type Intention, INTENTIONS } from "../input/input";
import { drawDigits } from "../map/marks";
import { shade } from "../raster/colour-map";
import { contains, type Frame, type Rect } from "../raster/frame";
import { drawBox } from "../raster/shapes";
import type { SpriteStyle } from "../raster/sprites";
import type { TextStyle } from "../raster/typesetter";
import { abilityCard, type Card } from "./card";
import { FOOTER } from "./layout";

const TIP = "The tooltip of a button on the ability bar";

const TEXTS = defineTexts("bar", {
  wait: ["Wait", "The name of the button that passes a turn"],
  waitTip: [
    "Stand still for a turn. With nothing chosen, the preview shows what waiting brings.",
    TIP,
  ],
  rewind: ["Rewind", "The name of the button that takes back a turn"],
  rewindTip: ["Take back the last turn, once in each battle.", TIP],
  cancel: ["Menu", "The name of the button that opens the pause menu"],
  cancelTip: ["Your pack, the log, the controls and the settings.", TIP],
});

const ABILITY_KEYS = INTENTIONS.filter((intention) => intention.startsWith("ability"));
const SIZE = 18;
const PITCH = 21;
const LABEL_GAP = 6;

export interface Slot {
  readonly area: Rect;
  readonly icon: string;
  readonly ability: string | undefined;
  /** Its key, if it has one. */
  readonly intention: Intention | undefined;
  readonly label: string;
  readonly ready: boolean;
  /** Turns until it can be used, or how many of its item are left. */
  readonly badge: string;
  /** Worked out only for the slot that is asked about. */
  card(): Card | undefined;
}

/** The bar's slots. `board` is the board at the hero's slot, where costs are judged. */
export function slotsOf(context: Context, now: Setting, board: Setting): Slot[] {
  const { content, host } = context;
  const hero = heroOf(board.state) ?? heroOf(now.state);
  const torch = content.classes[hero?.class ?? ""]?.torch;
  const known = hero ? abilitiesOf(now, hero) : [];
  let x = FOOTER.x + 4;
  const place = (intention: Intention | undefined): Pick<Slot, "area" | "intention" | "label"> => {
    const label = intention ? host.keyLabel(intention) : "";
    const room = Math.max(PITCH, context.text.measure(label).width + LABEL_GAP);
    const area = { x: x + ((room - PITCH) >> 1), y: FOOTER.y + 5, width: SIZE, height: SIZE };
    x += room;
    return { area, intention, label };
  };
  const abilitySlot = (id: string, intention: Intention | undefined): Slot[] => {
    const ability = content.abilities[id];
    if (!ability || !hero) return [];
    const refusal = judgeCost(board, hero, id);
    const count =
      refusal?.code === "cooling-down" ? refusal.turns : now.state.items[ability.cost.item ?? ""];
    const card = (): Card | undefined => abilityCard(context, id, board, hero);
    const badge = String(count ?? "");
    return [{ ...place(intention), icon: ability.icon, ability: id, ready: !refusal, badge, card }];
  };
  const button = (intention: "wait" | "rewind" | "cancel", icon: string, ready: boolean): Slot => {
    const card = (): Card => ({
      title: `[white]${context.say(TEXTS[intention])}[/]`,
      lines: [context.say(TEXTS[`${intention}Tip`])],
    });
    return { ...place(intention), icon, ability: undefined, ready, badge: "", card };
  };
  return [
    ...known
      .filter((id) => id !== torch)
      .flatMap((id, index) => abilitySlot(id, ABILITY_KEYS[index])),
    ...(torch ? abilitySlot(torch, "torch") : []),
    button("rewind", "ability-rewind", now.state.rewind.to !== null),
    button("wait", "ability-wait", true),
    button("cancel", "ability-menu", true),
  ];
}

export function slotUnder(slots: readonly Slot[], x: number, y: number): Slot | undefined {
  return slots.find(({ area }) => contains({ ...area, height: area.height + 12 }, x, y));
}

const UNREADY: SpriteStyle = { colours: shade(1), dither: 8 };
const LABEL: TextStyle = { align: "centre", colour: Colour.grey };
const CHOSEN_LABEL: TextStyle = { align: "centre", colour: Colour.yellow };

export function drawAbilityBar(
  frame: Frame,
  { sprites, text }: Context,
  slots: readonly Slot[],
  chosen: Slot | undefined,
): void {
  for (const slot of slots) {
    const { x, y, width, height } = slot.area;
    const isChosen = slot === chosen;
    drawBox(
      frame,
      x,
      y,
      width,
      height,
      isChosen ? Colour.yellow : slot.ready ? Colour.brown : Colour.darkGrey,
    );
    if (isChosen) drawBox(frame, x - 1, y - 1, width + 2, height + 2, Colour.yellow);
    sprites.draw(frame, slot.icon, x + 2, y + 2, 0, slot.ready ? undefined : UNREADY);
    drawDigits(frame, sprites, slot.badge, x + width - 4, y + height - 8, Colour.white);
    text.draw(frame, slot.label, x + (width >> 1), y + height + 3, isChosen ? CHOSEN_LABEL : LABEL);
  }
}

import { GEAR_SLOTS } from "../../shared/content/gear";
import { type Ware, wareOf } from "../../shared/sim/items/ware";
import { heroOf } from "../../shared/sim/state";
import { plainText } from "../../shared/text/markup";
import { defineTexts, type Text } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Game } from "../play/game";
import { type Bindings, type Handler, openDefinedMenu } from "../ui/menu-definition";
import type { MenuOption } from "../ui/menu-page";
import { closeMenus, ordering, quantity } from "./playing";
import { describeWare, wareName, wareRow } from "./ware-text";
import { wearerRows } from "./wearers";
import { confidantOf } from "../../shared/sim/story/commands";

const SHOW = "Which items the pack shows";
const SORT = "What the pack's items are sorted by";

const TEXTS = defineTexts("pack", {
  combine: ["Combine with {other}", "Uses the chosen item on another one in the pack"],
  all: ["Everything", SHOW],
  gear: ["Gear", SHOW],
  supplies: ["Supplies", SHOW],
  keepsakes: ["Keepsakes", `${SHOW}: those that are neither worn nor used up`],
  kind: ["Kind", SORT],
  name: ["Name", SORT],
  value: ["Value", SORT],
  newest: ["Newest", SORT],
});

interface Entry {
  readonly ware: Ware;
  readonly count: number;
  readonly name: string;
}

const FILTERS: readonly { text: Text; keeps(ware: Ware): boolean }[] = [
  { text: TEXTS.all, keeps: () => true },
  { text: TEXTS.gear, keeps: ({ slot }) => slot !== undefined },
  { text: TEXTS.supplies, keeps: ({ use }) => use !== undefined },
  { text: TEXTS.keepsakes, keeps: ({ slot, use }) => !slot && !use },
];

/** What the story needs comes first, and then supplies, which are wanted in a hurry. */
function rankOf({ slot, use, value }: Ware): number {
  if (!slot && !use && !value) return -2;
  return use ? -1 : slot ? GEAR_SLOTS.indexOf(slot) : GEAR_SLOTS.length;
}

const byName = (a: Entry, b: Entry): number => a.name.localeCompare(b.name);

const ORDERS: readonly { text: Text; compare(a: Entry, b: Entry): number }[] = [
  { text: TEXTS.kind, compare: (a, b) => rankOf(a.ware) - rankOf(b.ware) || byName(a, b) },
  { text: TEXTS.name, compare: byName },
  {
    text: TEXTS.value,
    compare: (a, b) => (b.ware.value ?? 0) - (a.ware.value ?? 0) || byName(a, b),
  },
  { text: TEXTS.newest, compare: () => 0 },
];

const FIRST_ITEM = 2;

/** A value that is remembered, as a cursor is, for the next time that the menu opens. */
function remembered(
  { cursors }: Context,
  name: string,
  values: readonly { text: Text }[],
): Handler {
  const set = (index: number): unknown => cursors.set(name, index);
  return { choice: { values: values.map(({ text }) => text), index: cursors.get(name) ?? 0, set } };
}

/** The cursor starts on the first of the `found` items, if any are given. */
export function openPack(context: Context, game: Game, found: readonly string[] = []): void {
  function entries(): Entry[] {
    const { content, state } = game.run;
    const filter = FILTERS[context.cursors.get("pack/filter") ?? 0];
    const order = ORDERS[context.cursors.get("pack/order") ?? 0];
    return Object.entries(state.items)
      .reverse()
      .flatMap(([key, count]) => {
        const ware = wareOf(content, key);
        return ware && filter?.keeps(ware)
          ? { ware, count, name: plainText(wareName(context, ware)) }
          : [];
      })
      .sort(order?.compare);
  }
  const items = (): MenuOption[] =>
    entries().map(({ ware, count }) => ({
      ...wareRow(context, ware, count),
      description: describeWare(context, ware, heroOf(game.run.state)),
      choose: () => chooseItem(context, game, ware),
    }));
  const bind = (): Bindings => ({
    tokens: { gold: game.run.state.gold, count: Object.keys(game.run.state.items).length },
    handlers: {
      filter: remembered(context, "pack/filter", FILTERS),
      sort: remembered(context, "pack/order", ORDERS),
    },
    lists: { items: items() },
  });
  if (found.length > 0) {
    context.cursors.delete("pack/filter");
    const row = entries().findIndex(({ ware }) => found.includes(ware.key));
    context.cursors.set("pack", FIRST_ITEM + Math.max(0, row));
  }
  openDefinedMenu(context, "pack", bind, FIRST_ITEM);
}

/** With an item in hand, choosing another uses the one on the other. */
function chooseItem(context: Context, game: Game, ware: Ware): void {
  const { held } = game;
  if (held === undefined || held === ware.key) return openItem(context, game, ware);
  closeMenus(context);
  game.execute({ type: "combine", item: held, with: ware.key });
}

function openItem(context: Context, game: Game, ware: Ware): void {
  const { key: item, use } = ware;
  const dropped = { count: 1 };
  const back = (): unknown => context.stack.pop();
  const takeInHand = (ability: string) => (): void => {
    closeMenus(context);
    game.controls.choose(ability);
  };
  openDefinedMenu(context, "item", () => {
    const { content, state } = game.run;
    const wearers = wearerRows(context, game, ware, back);
    const count = quantity(dropped, state.items[item] ?? 0);
    const about = context.say(ware.description);
    const confidant = content.speakers[confidantOf(content, state) ?? ""]?.name;
    const onMap = (deed: () => void) => (): void => {
      closeMenus(context);
      deed();
    };
    // Only what the story needs is worth offering, and any other pair can still be tried by hand.
    const partners = Object.keys(ware.value || state.mode === "battle" ? {} : state.items)
      .flatMap((key) => wareOf(content, key) ?? [])
      .filter((other) => other.key !== item && !other.value)
      .map((other) => ({
        label: context.say(TEXTS.combine, { other: { markup: wareName(context, other) } }),
        icon: other.sprite,
        choose: onMap(() => game.execute({ type: "combine", item, with: other.key })),
      }));
    return {
      tokens: {
        item: { markup: wareName(context, ware) },
        count: dropped.count,
        confidant: confidant ?? "",
      },
      lists: { wearers, partners },
      handlers: {
        use: use !== undefined && {
          icon: ware.sprite,
          description: about,
          choose: takeInHand(use),
        },
        hold: state.mode !== "battle" && onMap(() => game.hold(item)),
        show: confidant !== undefined && onMap(() => game.execute({ type: "show", item })),
        count,
        drop: ordering(context, game, { type: "drop", item, count: dropped.count }, about, back),
      },
    };
  });
}

import { type Deal, onOffer, priceOf } from "../../shared/sim/items/trade";
import { type Ware, wareOf } from "../../shared/sim/items/ware";
import { heroOf } from "../../shared/sim/state";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Game } from "../play/game";
import { type Bindings, openDefinedMenu } from "../ui/menu-definition";
import type { MenuOption } from "../ui/menu-page";
import { openPack } from "./pack";
import { ordering, quantity } from "./playing";
import { describeWare, wareName, wareRow } from "./ware-text";
import { companionLines, wearerRows } from "./wearers";

const DEALS: readonly Deal[] = ["buy", "sell", "buy-back"];

const TEXTS = defineTexts("shop", {
  buy: ["Buy", "A shop's list of its own wares"],
  sell: ["Sell", "A shop's list of what the party can sell"],
  "buy-back": ["Buy back", "A shop's list of what the party has sold to it"],
  price: [
    "{count}  [icon:icon-gold]{price}",
    "How many of an item are on offer, such as ×3, and the price of one",
  ],
  dear: ["[red]{price}[/]", "A price that the party cannot pay"],
});

export function openShop(context: Context, game: Game): void {
  const shop = context.content.shops[game.run.state.trading ?? ""];
  if (!shop) return;
  let deal: Deal = "buy";
  const bind = (): Bindings => ({
    tokens: { shop: shop.name, greeting: shop.greeting, gold: game.run.state.gold },
    handlers: {
      deal: {
        choice: {
          values: DEALS.map((each) => TEXTS[each]),
          index: DEALS.indexOf(deal),
          set: (index) => (deal = DEALS[index] ?? deal),
        },
      },
      pack: () => openPack(context, game),
    },
    lists: { wares: wareRows(context, game, deal) },
  });
  openDefinedMenu(context, "shop", bind);
}

function wareRows(context: Context, game: Game, deal: Deal): MenuOption[] {
  const { content, state } = game.run;
  return Object.entries(onOffer({ content, state }, deal)).flatMap(([item, count]) => {
    const ware = wareOf(content, item);
    if (!ware?.value || count === 0) return [];
    const row = wareRow(context, ware, count);
    const others = deal === "sell" ? [] : companionLines(context, game, ware);
    const cost = priceOf(content, deal, item);
    const dear = deal !== "sell" && cost > state.gold;
    const price = dear ? { markup: context.say(TEXTS.dear, { price: cost }) } : cost;
    return {
      ...row,
      note: context.say(TEXTS.price, { count: row.note ?? "", price }).trim(),
      description: describeWare(context, ware, heroOf(state), others),
      choose: () => openDeal(context, game, deal, ware),
    };
  });
}

function openDeal(context: Context, game: Game, deal: Deal, ware: Ware): void {
  const chosen = { count: 1 };
  const item = ware.key;
  openDefinedMenu(context, "deal", () => {
    const { content, state } = game.run;
    const howMany = quantity(chosen, onOffer({ content, state }, deal)[item] ?? 0);
    const { count } = chosen;
    const order = ordering(context, game, { type: "trade", deal, item, count }, "", () => {
      context.stack.pop();
      if (deal !== "sell" && ware.slot) offerToWear(context, game, ware);
    });
    return {
      picture: ware.sprite,
      tokens: {
        item: { markup: wareName(context, ware) },
        count,
        price: priceOf(content, deal, item) * count,
        gold: state.gold,
      },
      handlers: { count: howMany, [deal === "sell" ? "sell" : "buy"]: order },
    };
  });
}

function offerToWear(context: Context, game: Game, ware: Ware): void {
  openDefinedMenu(context, "wear", () => ({
    tokens: { item: { markup: wareName(context, ware) } },
    lists: { wearers: wearerRows(context, game, ware, () => context.stack.pop()) },
  }));
}

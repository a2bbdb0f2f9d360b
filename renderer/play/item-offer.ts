import type { Content } from "../../shared/content/content";
import type { Combination } from "../../shared/content/story";
import type { Token } from "../../shared/content/ability";
import { type Direction, neighbour } from "../../shared/sim/geometry";
import { partsOf, type Ware, wareOf } from "../../shared/sim/items/ware";
import { propHookFor } from "../../shared/sim/rules/hooks";
import { useProp } from "../../shared/sim/rules/props";
import { combinationOf } from "../../shared/sim/story/commands";
import { propKindOf } from "../../shared/sim/world/cell";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { wareName } from "../menus/ware-text";
import { openMenu } from "../ui/menu";
import type { Outlook } from "./outlook";

const TEXTS = defineTexts("itemOffer", {
  use: ["Use {item}", "An option on walking into a thing while carrying the item that it needs"],
  leave: ["Leave it", "Declines to use an item on a thing"],
});

const MERE_WORDS: readonly Token["type"][] = ["talk", "message", "sound", "animation"];

/** Whether using the prop as usual leads to the item's conversation anyway. */
export function takesUnasked(outlook: Outlook, way: Direction, prop: string, ware: Ware): boolean {
  const { content, state, board, hero } = outlook;
  const trial = board.fork();
  const user = hero && trial.actor(hero.id);
  if (user) useProp(trial, user, way);
  const wanted = combinationOf(content, state, partsOf(ware.key).item, { prop })?.conversation;
  return trial.state.story.waiting.some(({ conversation }) => conversation === wanted);
}

/** The kind of the prop that way, if using it outside a battle would bring nothing but words. */
export function idlePropAt(outlook: Outlook, way: Direction): string | undefined {
  const { content, board, hero, inBattle } = outlook;
  if (inBattle || !hero) return undefined;
  const at = neighbour(hero.at, way);
  const cell = board.cellAt(at);
  if (!propKindOf(content, cell)?.blocks) return undefined;
  const tokens = propHookFor(board, at, cell.prop, { moment: "use", other: hero })?.do ?? [];
  return tokens.every(({ type }) => MERE_WORDS.includes(type)) ? cell.prop?.kind : undefined;
}

/**
 * What the party carries that would work on a prop. It is kept back until the player has met the
 * puzzle, by trying the prop or by making the item.
 */
export function wareFor(
  { content, state }: Outlook,
  prop: string,
  tried: boolean,
): Ware | undefined {
  const key = Object.keys(state.items).find((carried) => {
    const { item } = partsOf(carried);
    const combination = combinationOf(content, state, item, { prop });
    // A wrong guess has a line of its own, and changes nothing.
    const works =
      combination && effectsOf(content, combination).some(({ type }) => !MERE_WORDS.includes(type));
    return works && (tried || isMade(content, item));
  });
  return wareOf(content, key);
}

function isMade(content: Content, item: string): boolean {
  return Object.values(content.combinations)
    .filter(({ withItem }) => withItem !== undefined)
    .flatMap((combination) => effectsOf(content, combination))
    .some((token) => token.type === "item" && token.change === "give" && token.item === item);
}

function effectsOf({ conversations }: Content, { conversation }: Combination): Token[] {
  const steps = conversations[conversation]?.steps ?? [];
  return steps.flatMap((step) => (step.type === "do" ? step.tokens : []));
}

/** `declined` uses the prop as usual, if it has a use. */
export function openItemOffer(
  context: Context,
  prop: string,
  ware: Ware,
  answers: { accepted(): void; declined(): void },
): void {
  const kind = context.content.props[prop];
  const closing = (then?: () => void) => (): void => {
    context.stack.pop();
    then?.();
  };
  const label = context.say(TEXTS.use, { item: { markup: wareName(context, ware) } });
  const options = [
    { label, icon: ware.sprite, choose: closing(answers.accepted) },
    kind?.verb
      ? { label: kind.verb, choose: closing(answers.declined) }
      : { label: TEXTS.leave, choose: closing() },
  ];
  openMenu(context, {
    name: "item-offer",
    forgetful: true,
    page: () => ({ title: kind?.name ?? prop, options }),
  });
}

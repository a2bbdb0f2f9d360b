import type { Actor } from "../../shared/sim/actor";
import type { EventOf, GameEvent } from "../../shared/sim/events";
import { experienceFor } from "../../shared/sim/party/career";
import { partyOf } from "../../shared/sim/party/members";
import { heroOf } from "../../shared/sim/state";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { spriteOf } from "../map/portrayal";
import type { Game } from "../play/game";
import { isHunted } from "../preview/danger";
import { openDefinedMenu } from "../ui/menu-definition";
import { openPack } from "./pack";
import { memberName } from "./playing";
import { openShop } from "./shop";
import { isWorthABox, tellDrops } from "./spoils";
import { changeLines, gainLine } from "./ware-text";

const TEXTS = defineTexts("news", {
  noGain: ["Wiser, but no stronger this time.", "On the level-up screen, if no stat has risen"],
});

/** The screens that a turn's events call for, in order. Each is opened once the last has closed. */
export function newsOf(context: Context, game: Game, events: readonly GameEvent[]): (() => void)[] {
  const news: (() => void)[] = [];
  const { content, state } = game.run;
  // While foes search, a box would hide them and pass for an all-clear.
  // Nor does it break in on what is said when a fight ends.
  const isSafe = !isHunted(state) && !state.story.line;
  for (const event of events) {
    if (event.type === "spoils" && isWorthABox(content, { state, events }, event.spoils))
      game.postponed.push(() => openSpoils(context, game, event));
    else if (event.type === "shop") news.push(() => openShop(context, game));
    else if (event.type === "arrival" && event.by === "pass-year")
      news.push(() => openNewYear(context, game));
  }
  // A companion who joins catches up with the hero, which is no occasion.
  const earned = events.some(({ type }) => type === "spoils");
  const levels = events.filter((event) => event.type === "level");
  if (earned && levels.length > 0)
    game.postponed.push(() => openLevels(context, game, partyOf(state), levels));
  if (state.outcome !== "playing") game.postponed.length = 0;
  if (game.postponed.length > 0 && isSafe) news.push(...game.postponed.splice(0));
  return news;
}

function openSpoils(context: Context, game: Game, { spoils }: EventOf<"spoils">): void {
  const toPack = (): void => {
    context.stack.pop();
    openPack(context, game, Object.keys(spoils.items));
  };
  openDefinedMenu(context, "spoils", () => {
    const hero = heroOf(game.run.state);
    const { level = 1, experience = 0 } = hero?.career ?? {};
    const count = Object.keys(spoils.items).length;
    const needed = Math.max(0, experienceFor(level + 1) - experience);
    return {
      tokens: {
        gold: spoils.gold,
        experience: spoils.experience,
        needed,
        level: level + 1,
        count,
        drops: { markup: tellDrops(context, spoils) },
      },
      handlers: { pack: count > 0 && toPack },
    };
  });
}

function openLevels(
  context: Context,
  game: Game,
  party: readonly Actor[],
  levels: readonly EventOf<"level">[],
): void {
  const members = levels.flatMap(({ actor, was, learned }) => {
    const member = party.find(({ id }) => id === actor);
    if (!member) return [];
    const gains = [
      ...changeLines(context, was, member.stats, "explained"),
      ...learned.flatMap((id) => gainLine(context, id)),
    ];
    return {
      label: memberName(context, game, member),
      icon: spriteOf(context.content, member),
      note: gains.length > 0 ? "[icon:icon-up]" : "",
      description: gains.join("\n") || context.say(TEXTS.noGain),
      choose: () => context.stack.pop(),
    };
  });
  context.playSound("buff");
  openDefinedMenu(context, "level-up", () => ({
    tokens: { level: levels[0]?.level ?? 1 },
    lists: { members },
  }));
}

function openNewYear(context: Context, game: Game): void {
  const { content, state, names } = game.run;
  const passed = state.chronicle.length;
  const years = content.adventures[state.adventure ?? ""]?.years ?? [];
  const change = years[passed - 1] ?? years.at(-1) ?? "";
  openDefinedMenu(context, "new-year", () => ({
    tokens: { year: passed + 1, change, fallen: names[passed - 1] ?? "" },
  }));
}

import { canGoOn, lifeOf } from "../../shared/sim/years/death";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { askForWarden, suggestedName } from "../menus/new-warden";
import { closeMenus } from "../menus/playing";
import { askForFeedback, bossesSlain } from "../saves/feedback";
import { openDefeat, openVictory } from "../screens/endings";
import type { Game } from "./game";

const TEXTS = defineTexts("outcome", {
  tally: [
    "[grey]{turns, plural, one {# turn} other {# turns}}, {slain, plural, one {# foe} other {# foes}} slain.[/]",
    "On the victory and defeat screens",
  ],
});

function askForHeir(context: Context, game: Game): void {
  const { run } = game;
  const wardens = run.state.chronicle.length + 1;
  const usual = {
    class: lifeOf(run.state).class ?? undefined,
    name: suggestedName(context, wardens),
  };
  askForWarden(context, usual, (chosen, name) => {
    const earlier = Array.from(
      { length: wardens },
      (_, year) => run.names[year] ?? suggestedName(context, year),
    );
    run.names = [...earlier, name];
    closeMenus(context);
    game.execute({ type: "pass-year", class: chosen });
  });
}

export function openOutcome(context: Context, game: Game, tryAgain: () => void): void {
  const { state, content } = game.run;
  const slain = Object.values(state.slainEver).reduce((sum, count) => sum + count, 0);
  const tally = context.say(TEXTS.tally, { turns: state.turn - 1, slain });
  if (state.outcome === "victory") {
    const ending = content.adventures[state.adventure ?? ""]?.ending;
    const mayRate = (): boolean => bossesSlain(game.run) > 0 && !context.scribe.asked.has("boss");
    return openVictory(context, {
      summary: ending ? [ending, tally] : [tally],
      tryAgain,
      afterStory: Boolean(state.adventure),
      rating: { isOpen: mayRate, ask: () => askForFeedback(context, "boss") },
    });
  }
  const lastBlow = game.log.findLast(({ notice }) => !notice)?.markup;
  const rewind = state.rewind.to ? (): void => game.execute({ type: "rewind" }) : undefined;
  const ways = canGoOn(content, state)
    ? { wake: () => game.execute({ type: "wake" }), passYear: () => askForHeir(context, game) }
    : { tryAgain };
  openDefeat(context, { summary: lastBlow ? [lastBlow, tally] : [tally], rewind, ...ways });
  askForFeedback(context, "death");
}

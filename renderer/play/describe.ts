import { type GameState, heroOf } from "../../shared/sim/state";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Picture } from "../hud/draw-play";
import { partyText } from "../hud/party-rows";
import { spokenText } from "../input/pad/spoken";

const TEXTS = defineTexts("describe", {
  state: [
    "Turn {turn}, {mode, select, battle {in battle} other {exploring}}. Health {health}, stamina {stamina}.",
    "Read aloud on the map screen",
  ],
});

const RECENT_LINES = 3;

/** The play screen as plain text. */
export function describePlay(context: Context, state: GameState, picture: Picture): string {
  const { health = 0, stamina = 0 } = heroOf(state) ?? {};
  const { lines, aside, card = aside } = picture.briefing;
  const parts = [
    partyText(context, state).heading,
    context.say(TEXTS.state, { turn: state.turn, mode: state.mode, health, stamina }),
    ...picture.log.slice(-RECENT_LINES).map(({ markup }) => markup),
    ...lines,
    ...(card ? [card.title, ...card.lines] : []),
    picture.prompt ?? "",
  ];
  return parts
    .map((part) => spokenText(context, part))
    .filter((part) => part.trim() !== "")
    .join("\n");
}

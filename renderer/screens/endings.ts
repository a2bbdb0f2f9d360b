import { defineTexts } from "../../shared/text/text";
import type { Context, Wording } from "../app/context";
import { lastSave, loadSlot } from "../saves/loading";
import { openMenu } from "../ui/menu";
import type { MenuOption } from "../ui/menu-page";
import { showTitle } from "./title";

const TEXTS = defineTexts("ending", {
  defeat: ["Your lamp goes out", "Heading of the screen shown when the hero has died"],
  victory: ["Victory", "Heading of the screen shown when the player has won"],
  rewind: ["Rewind a turn", "After a defeat: takes back the last turn"],
  load: ["Load the last save", "After a defeat: loads this run's latest save"],
  wake: [
    "Wake at the last campfire",
    "After a defeat: the same hero goes on, and the foes are back",
  ],
  passYear: ["Let a year pass", "After a defeat: a new hero comes to a changed world"],
  tryAgain: ["Try again", "After a defeat: starts the fight or adventure afresh"],
  carryOn: ["Continue", "After a victory: goes on to what is next"],
  playAgain: ["Play again", "After a victory: starts the fight or adventure afresh"],
  rate: ["Rate the last fight", "After a victory: opens the playtest's question about the boss"],
  title: ["Back to title", "After a defeat or victory: leaves for the title screen"],
});

/** Each callback that is given becomes an option, and runs once the screen has closed. */
export interface Ending {
  summary: readonly Wording[];
  tryAgain?: () => void;
}

interface Defeat extends Ending {
  rewind?: () => void;
  wake?: () => void;
  /** It leaves this screen open, since the player may yet think better of it. */
  passYear?: () => void;
}

export function openDefeat(context: Context, ending: Defeat): void {
  openEnding(context, "defeat", ending.summary, [
    [TEXTS.rewind, ending.rewind],
    [TEXTS.wake, ending.wake],
    [TEXTS.passYear, ending.passYear, "stays open"],
    [TEXTS.tryAgain, ending.tryAgain],
  ]);
}

interface Victory extends Ending {
  carryOn?: () => void;
  /** Whether it follows a conversation, through which the player has been pressing a key. */
  afterStory?: boolean;
  /** The question about the last fight. It is offered and not put, so that the ending is read first. */
  rating?: { isOpen(): boolean; ask(): void };
}

export function openVictory(context: Context, ending: Victory): void {
  const { rating } = ending;
  const offers = (): MenuOption[] =>
    rating?.isOpen() ? [{ label: TEXTS.rate, choose: () => rating.ask() }] : [];
  openEnding(
    context,
    "victory",
    ending.summary,
    [
      [TEXTS.carryOn, ending.carryOn],
      [TEXTS.playAgain, ending.tryAgain],
    ],
    { offers, wary: ending.afterStory ?? false },
  );
}

function openEnding(
  context: Context,
  name: "defeat" | "victory",
  summary: readonly Wording[],
  ways: [Wording, (() => void) | undefined, "stays open"?][],
  { offers = () => [], wary = false }: { offers?: () => MenuOption[]; wary?: boolean } = {},
): void {
  const options = ways.flatMap(([label, action, staysOpen]): MenuOption[] => {
    if (!action) return [];
    const choose = (): void => {
      if (!staysOpen) context.stack.pop();
      action();
    };
    return [{ label, choose }];
  });
  const save = name === "defeat" ? lastSave(context) : undefined;
  // It leaves this screen open, since a load can fail.
  if (save)
    options.splice(ways.at(-1)?.[1] ? -1 : options.length, 0, {
      label: TEXTS.load,
      choose: () => loadSlot(context, save),
    });
  options.push({ label: TEXTS.title, choose: () => showTitle(context) });
  context.playMusic(name);
  openMenu(context, {
    name,
    compulsory: true,
    forgetful: true,
    wary,
    page: () => ({
      title: TEXTS[name],
      picture: `${name}-art`,
      body: summary.map((line) => context.say(line)).join("\n"),
      options: [...options, ...offers()],
    }),
  });
}

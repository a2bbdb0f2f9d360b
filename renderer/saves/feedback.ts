import { REPLAY_LIMITS } from "../../shared/replay/limits";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Run } from "../play/run";
import { openMenu } from "../ui/menu";
import { openTextEntry } from "../ui/text-entry";

const RATING = "A rating in the playtest's feedback prompt";

const TEXTS = defineTexts("feedback", {
  title: ["A question, if you like", "Heading of the playtest's feedback prompt"],
  death: ["How fair did that death feel?", "The feedback prompt after the hero has died"],
  boss: ["How was that fight?", "The feedback prompt after a boss is slain"],
  skip: ["Skip", "Closes the feedback prompt without an answer"],
  rating: ["{rating}  {word}", `${RATING}: its number, and its word`],
  one: ["Awful", RATING],
  two: ["Poor", RATING],
  three: ["All right", RATING],
  four: ["Good", RATING],
  five: ["Just right", RATING],
  comment: ["Anything to add?", "Heading of the screen for typing a comment after a rating"],
  note: ["Leave a note", "Heading of the screen for typing a note to the game's makers"],
  kept: [
    "It is kept in this run's replay, for whoever watches it.",
    "Above the field for a note or a comment",
  ],
  thanks: ["Noted. Thank you.", "Toast after leaving a note or feedback"],
});

const WORDS = [TEXTS.one, TEXTS.two, TEXTS.three, TEXTS.four, TEXTS.five];

export function openNote(context: Context): void {
  openTextEntry(context, {
    name: "note",
    title: TEXTS.note,
    body: TEXTS.kept,
    maxLength: REPLAY_LIMITS.commentLength,
    entered(comment) {
      context.scribe.run?.recorder.note(comment);
      context.notify(TEXTS.thanks);
    },
  });
}

export function bossesSlain({ content, state }: Run): number {
  const slain = Object.entries(state.slainEver);
  return slain.reduce((sum, [kind, count]) => sum + (content.foes[kind]?.boss ? count : 0), 0);
}

/** Once no boss of the game is left, the ending is under way, and no question may break into it. */
export function hasBossesLeft({ content, state }: Run): boolean {
  return Object.entries(content.foes).some(([kind, { boss }]) => boss && !state.slainEver[kind]);
}

/** Asks each question once in a sitting. The cursor starts on Skip. */
export function askForFeedback(context: Context, about: "death" | "boss"): void {
  const { asked, run } = context.scribe;
  if (!run || asked.has(about)) return;
  asked.add(about);
  const rate = (rating: number): void => {
    const record = (comment: string): void => {
      run.recorder.feedback(about, rating, comment);
      context.notify(TEXTS.thanks);
    };
    context.stack.pop();
    openTextEntry(context, {
      name: "comment",
      title: TEXTS.comment,
      body: TEXTS.kept,
      maxLength: REPLAY_LIMITS.commentLength,
      accepts: () => true,
      entered: record,
      cancelled: () => record(""),
    });
  };
  const ratings = WORDS.map((word, index) => ({
    label: context.say(TEXTS.rating, { rating: index + 1, word }),
    choose: () => rate(index + 1),
  }));
  const options = [{ label: TEXTS.skip, choose: () => context.stack.pop() }, ...ratings];
  openMenu(context, {
    name: "feedback",
    forgetful: true,
    page: () => ({ title: TEXTS.title, body: TEXTS[about], options }),
  });
}

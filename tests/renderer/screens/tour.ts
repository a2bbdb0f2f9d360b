import { openChronicle } from "../../../renderer/menus/chronicle";
import { newsOf } from "../../../renderer/menus/news";
import { openShop } from "../../../renderer/menus/shop";
import { openMods } from "../../../renderer/mods/mods-screen";
import { openItemOffer } from "../../../renderer/play/item-offer";
import { openOutcome } from "../../../renderer/play/outcome";
import { startAdventure, startFrom, startGame, startScenario } from "../../../renderer/play/start";
import { errorLogOptions } from "../../../renderer/recovery/error-log";
import { openOffer } from "../../../renderer/recovery/offer";
import { openFailure } from "../../../renderer/saves/failure";
import { askForFeedback } from "../../../renderer/saves/feedback";
import { openSlots } from "../../../renderer/saves/slots-screen";
import { openArena } from "../../../renderer/screens/arena";
import { openActionBindings } from "../../../renderer/screens/bind-action";
import { openProblems } from "../../../renderer/screens/problems";
import { openUploadNotice } from "../../../renderer/screens/upload-notice";
import { openJournal, openSaidLog } from "../../../renderer/story/pages";
import { openReplay, openReplays } from "../../../renderer/viewer/open-replay";
import { textsIn } from "../../../shared/replay/rules";
import { MAX_NAME_LENGTH } from "../../../shared/save/slot";
import { scenarioSchema } from "../../../shared/scenario/scenario";
import { wareOf } from "../../../shared/sim/items/ware";
import { newGame } from "../../../shared/sim/game/new-game";
import { NO_STORY } from "../../../shared/sim/story/story";
import { content } from "../../support/content";
import { crowd, LEVELS_GAINED, quiet, widest } from "../../support/crowded-game";
import { CAMPAIGN, RecordedGame, RUN } from "../../support/runs";
import { stroke } from "../input/stroke";

const SENTENCE = "The quick brown fox jumps over the lazy warden, and then does it again. ";
const PROBLEM = { file: "mods/山/foes.json", line: 1, path: "rat.health", message: "is missing" };
const CHANGE = { asset: "items/cordial", deed: "patches", pack: "The Cold Hearth" };
const MOD = {
  ...{ folder: "isle", name: "The Isle of Lost Lanterns", version: "1.10.2", author: "A. Modder" },
  ...{ description: SENTENCE, on: true, loaded: true, problems: [] },
  ...{ changes: [CHANGE, { asset: "foes/gull", deed: "adds" }], overridden: [CHANGE] },
};
export const MODS = [MOD, { ...MOD, folder: "broken", loaded: false, problems: [PROBLEM] }];

const BELOW_THE_VILLAGE_FIRE = { x: 24, y: 20, level: 0 };
const BRAWL = { adventure: "pit", seed: 1, formations: ["rat-nest"] };
const recorded = new RecordedGame({ content: quiet, start: BRAWL }).bot(2);
recorded.recorder.note(SENTENCE);
recorded.bot(2);

const LINES = textsIn(content)
  .map(({ text }) => text)
  .filter(({ key }) => key.startsWith("conversations."));
const longest = (context, texts, count) =>
  widest(context, Object.fromEntries(texts.map((text) => [text.key, { text }])), "text", count);

export function meet({ context }, kind) {
  const actors = { "@": { class: "warden", health: 30 }, a: { kind }, b: { kind: "snuffer" } };
  startScenario(context, scenarioSchema.parse({ board: [".@a..", "...b."], actors }));
}

/**
 * Ways through every screen. `see` is given the name of the screen that must be on top by then,
 * and a caption if that name has been seen before.
 */
export const TOURS = {
  async beginning({ context, keys }, see) {
    openUploadNotice(context, { collector: "playtest.example.org", consent: "unasked" });
    await see("upload-notice");
    context.stack.pop();
    keys("help");
    await see("help");
    keys("east");
    await see("help", "second page");
    keys("east");
    await see("help", "third page");
    keys("cancel");
    openArena(context);
    await see("arena");
    keys("north", "confirm", "west", "west", "west");
    await see("arena-foes");
    keys("cancel", "cancel");
    startAdventure(context);
    await see("class");
    keys("confirm");
    await see("hero-name");
  },

  async bindings({ context, host, keys }, see) {
    openActionBindings(context, "keyboard", "pack");
    await see("bind-action");
    keys("confirm");
    await see("capture");
    host.devices.keyDown(stroke("KeyW", "w"), 0, false);
    await see("bind-conflict");
  },

  async battle(game, see) {
    const { context, keys } = game;
    meet(game, "snuffer");
    await see("play", "a fight");
    keys("east");
    await see("play", "a preview");
    keys("confirm", "ability2");
    await see("play", "aiming");
    keys("cancel", "log");
    await see("log");
    meet(game, widest(context, content.foes, "description")[0]);
    keys("look", "east");
    await see("play", "the wordiest foe");
    startGame(context, BRAWL);
    keys("cancel");
    await see("pause");
    keys("north", "confirm");
    await see("confirm");
  },

  async belongings(game, see) {
    const { context, keys } = game;
    const playing = crowd(game, { trading: widest(context, content.shops, "greeting")[0] });
    await see("play", "exploring");
    keys("pack");
    await see("pack");
    keys("confirm");
    await see("item");
    keys("cancel", "cancel", "party");
    await see("party");
    keys("confirm");
    await see("member");
    keys("confirm");
    await see("gear-slot");
    keys("cancel", "cancel", "north", "confirm");
    await see("member", "a companion");
    keys("cancel", "cancel", "worldMap");
    await see("world-map");
    keys("cancel");
    game.app.handle({ type: "point", x: 548, y: 27 });
    await see("play", "a pip pointed at");
    openShop(context, playing);
    await see("shop");
    keys("east");
    await see("shop", "selling");
    keys("south", "confirm");
    await see("deal");
    keys("cancel", "cancel");
    const gear = Object.keys(playing.run.state.items).filter((key) => wareOf(quiet, key).slot);
    for (const item of gear) playing.execute({ type: "trade", deal: "sell", item, count: 1 });
    openShop(context, playing);
    keys("west");
    await see("shop", "buying back");
    keys("south", "confirm", "confirm");
    await see("wear");
  },

  async resting({ context, keys }, see) {
    const start = newGame(quiet, CAMPAIGN);
    const [hero] = start.actors;
    startFrom(context, { ...start, actors: [{ ...hero, at: BELOW_THE_VILLAGE_FIRE }] });
    keys("north");
    await see("confirm", "resting");
  },

  async news(game, see) {
    const { context } = game;
    const playing = crowd(game);
    const spoils = { gold: 999, experience: 999, items: playing.run.state.items };
    const events = [
      { type: "spoils", spoils },
      { type: "arrival", by: "pass-year" },
    ];
    const news = newsOf(context, playing, [...events, ...LEVELS_GAINED]);
    for (const name of ["new-year", "spoils", "level-up"]) {
      news.shift()();
      await see(name);
      context.stack.pop();
    }
    openItemOffer(context, "key-well", wareOf(content, "fishing-line"), {});
    await see("item-offer");
    context.stack.pop();
    openChronicle(context, playing.run);
    await see("chronicle");
  },

  async story(game, see) {
    const { context } = game;
    const isAnswer = ({ key }) => key.includes(".choices.");
    const [who] = widest(context, content.speakers, "name");
    const said = longest(context, LINES, 12).map((key) => ({ key, who, tone: "speech" }));
    const choices = longest(context, LINES.filter(isAnswer), 3).map((key) => ({ key, step: 0 }));
    const [left, right] = ["wren", "odo"].map((id) => ({ who: id, expression: "neutral" }));
    const story = { ...NO_STORY, said, line: { ...said[0], left, right, choices } };
    const { run } = crowd(game, { story });
    game.pass(400);
    await see("play", "a conversation");
    openSaidLog(context, run);
    await see("said");
    context.stack.pop();
    const lit = ["village-done", "tollhouse-lit", "chapel-lit", "hall-lit"];
    openJournal(context, { ...run.state, switches: Object.fromEntries(lit.map((id) => [id, 1])) });
    await see("journal");
  },

  async endings(game, see) {
    const { context, keys } = game;
    const playing = crowd(game);
    const end = (outcome) => {
      const { state } = playing.run;
      const ended = { ...state, outcome, fallen: state.actors, rewind: { to: state } };
      openOutcome(context, { log: [], run: { content: quiet, state: ended } });
    };
    end("defeat");
    await see("defeat");
    context.stack.pop();
    end("victory");
    await see("victory");
    context.scribe.asked.clear();
    askForFeedback(context, "death");
    await see("feedback");
    keys("cancel");
    askForFeedback(context, "boss");
    await see("feedback", "after a boss");
    keys("south", "confirm");
    game.type(SENTENCE.repeat(20));
    await see("comment");
  },

  async saves(game, see) {
    const { context, keys } = game;
    crowd(game);
    keys("note");
    game.type(SENTENCE);
    await see("note");
    await game.do("cancel", "quicksave");
    await see("play", "a toast");
    game.pass(600);
    openSlots(context, "save");
    await game.do("confirm");
    game.type(SENTENCE.slice(0, MAX_NAME_LENGTH));
    await see("save-name");
    await game.do("confirm");
    game.pass(600);
    openSlots(context, "save");
    await see("save");
    await game.do("south", "confirm");
    await see("confirm", "saving over");
    keys("cancel");
    openSlots(context, "load");
    await see("load");
    keys("erase");
    await see("delete-save");
    keys("cancel");
    openFailure(context, context.content.menus.pause.title, { why: "fault", detail: "" });
    await see("failure");
  },

  async replays({ context, keys, archive }, see) {
    archive.stored.replays.set(RUN, recorded.log);
    await openReplays(context);
    await see("replays");
    await openReplay(context, { bytes: recorded.log, turn: 2 });
    await see("viewer");
    keys("cancel");
    await see("viewer-menu");
    keys("south", "confirm");
    await see("go-to-turn");
    keys("cancel", "cancel", "south", "south", "confirm");
    await see("marks");
  },

  async mods({ context, keys }, see) {
    openMods(context);
    await see("mods");
    keys("confirm");
    await see("mod");
    keys("north", "confirm");
    await see("mod-changes");
    keys("cancel", "cancel", "cancel");
    openProblems(context, [PROBLEM]);
    await see("problems");
    keys("cancel");
    context.faults.show("content", [PROBLEM, PROBLEM]);
    await see("title", "a broken edit");
  },

  async crash({ context, host, keys }, see) {
    const log = { file: "/home/ash/.config/Emberholt/errors.log", entries: [`Noon\n${SENTENCE}`] };
    host.lifeline = { ask: async () => log };
    openOffer(context, { run: RUN, wardens: [], tries: 1 });
    await see("recovery");
    errorLogOptions(context)[0].choose();
    await see("error-log");
    keys("south", "confirm");
    await see("errors");
  },
};

import { leftOf, topOf } from "../../renderer/map/camera";
import { wareName } from "../../renderer/menus/ware-text";
import { resumeGame } from "../../renderer/play/start";
import { contains } from "../../renderer/raster/frame";
import { Bot } from "../../shared/bot/bot";
import { DIRECTIONS, neighbour, sameTile } from "../../shared/sim/geometry";
import { wareOf } from "../../shared/sim/items/ware";
import { aimedTile } from "../../shared/sim/rules/aim";
import { obstacleAt } from "../../shared/sim/rules/standing";
import { partyOf } from "../../shared/sim/party/members";
import { plainText } from "../../shared/text/markup";
import { openApp } from "./app";
import { content } from "./content";

export const HASTY = { animationSpeed: "instant", textSpeed: "instant" } as const;

const WAYS = { n: "north", e: "east", s: "south", w: "west" };
const middleOf = ({ x, y, width, height }) => [x + (width >> 1), y + (height >> 1)];

/** More inputs than this with no change in the game, and the player cannot find the way. */
const MOST_FUMBLES = 200;

interface Options {
  /** What to play, in place of what the expert bot would. */
  commands?: readonly object[];
  /** Where to begin, in place of the title screen. */
  save?: { label; state; log };
  heroClass?: string;
  seed?: number;
}

/**
 * Plays the campaign with no window, giving the expert bot's commands through the interface.
 * It notes each input and what was then on show, for a real window to be put through.
 */
export class Player {
  readonly script = [];
  readonly opened = openApp({ content, settings: HASTY, feedback: true });
  private readonly bot = new Bot(content, "expert");
  private step = 0;
  private given = 0;
  /** The next command, the state that it was chosen in, and how long the script then was. */
  private plan;

  /** `hands` says which device a command is given with. There is none on the title's screens. */
  constructor(
    private readonly hands: (command?) => "keys" | "mouse" | "pad",
    private readonly options: Options = {},
  ) {
    const { app, context, host } = this.opened;
    const { save, seed = 1 } = options;
    host.newSeed = () => seed;
    if (hands() === "pad") host.devices.use("pad");
    if (save) resumeGame(context, save.label, save.state, save.log);
    app.advance(0);
  }

  get top() {
    return this.opened.context.stack.peek();
  }

  get screen() {
    return this.opened.context.stack.screens.find(({ name }) => name === "play");
  }

  get state() {
    return this.screen?.game.run.state;
  }

  private get device() {
    return this.hands(this.plan?.command);
  }

  /** From the title to the end of the first region. */
  playOpening() {
    return this.playUntil(
      ({ state, top, screen }) =>
        state?.switches["village-done"] && top === screen && !state.story.line,
    );
  }

  playToVictory() {
    return this.playUntil(({ top }) => top.name === "victory");
  }

  playUntil(done: (player: Player) => boolean) {
    while (!done(this)) {
      const command = this.nextCommand();
      const { name } = this.top;
      if (!this.screen) this.begin();
      else if (this.top === this.screen) this.give(command);
      else if (name === "shop" && ["trade", "equip"].includes(command.type)) this.give(command);
      else if (name === "defeat") this.choose("Wake");
      else this.dismiss();
    }
    return this;
  }

  private nextCommand() {
    const { state, script, options } = this;
    if (!this.plan || this.plan.state !== state) {
      const command = state && (options.commands?.[this.given++] ?? this.bot.next(state));
      this.plan = { command, state, from: script.length };
    }
    if (script.length > this.plan.from + MOST_FUMBLES) {
      const wanted = JSON.stringify(this.plan.command);
      throw new Error(`Cannot give ${wanted} at: ${this.opened.app.describe()}`);
    }
    return this.plan.command;
  }

  private begin() {
    const { name } = content.classes[this.options.heroClass] ?? {};
    if (name && this.top.name === "class") this.choose(this.opened.context.say(name));
    else if (this.device !== "mouse") this.press("confirm");
    else if (this.top.typing) this.click(this.doneKey());
    else this.choose("");
  }

  private give(command) {
    const { game, theatre } = this.screen;
    const { hero, board } = game.controls.outlook;
    const mouse = this.device === "mouse";
    if (command.type === "continue") {
      const answer = theatre.dialogue.layout().answers[command.choice];
      if (mouse) return this.click(answer ? middleOf(answer.area) : [356, 250]);
      return this.press(...Array(command.choice ?? 0).fill("south"), "confirm");
    }
    if (command.type === "wait")
      return mouse ? this.clickSlot(({ intention }) => intention === "wait") : this.press("wait");
    if (command.type === "ability") return this.useAbility(command);
    if (command.type === "trade") return this.trade(command);
    if (command.type === "equip") {
      const wearers = partyOf(this.state);
      this.takeOut(command.item);
      return this.choose(
        "Equip",
        wearers.findIndex(({ id }) => id === command.who),
      );
    }
    if (command.type === "combine" || command.type === "apply") {
      this.takeOut(command.item);
      this.choose("Use on something");
      return command.with
        ? this.takeOut(command.with)
        : this.reach(neighbour(hero.at, command.direction));
    }
    const to = neighbour(hero.at, command.direction);
    if (mouse) {
      // A click on a companion is a question, so the way past one is to click beyond.
      const past = [command.direction, ...DIRECTIONS].map((way) => neighbour(to, way));
      const friend = !game.controls.outlook.inBattle && board.actorAt(to)?.side === "ally";
      return this.clickTile(friend ? past.find((at) => !obstacleAt(board, at)) : to);
    }
    if (command.type === "use" && !game.controls.aiming) this.press("use");
    else this.press(WAYS[command.direction]);
  }

  private trade({ deal, item }) {
    const verb = deal === "buy" ? "Buy" : "Sell";
    while (this.top.layout().rows[0].value !== verb) this.choose("I want to");
    this.choose(this.nameOf(item));
    this.choose(verb);
  }

  private useAbility({ ability, targets: [target] }) {
    const { game } = this.screen;
    const slot = this.screen.presenter.slots().find((slot) => slot.ability === ability);
    if (!slot) {
      this.takeOut(content.abilities[ability].cost.item);
      this.choose("Use");
    } else if (this.device === "mouse") this.click(middleOf(slot.area));
    else if (this.device === "keys") this.press(slot.intention);
    else while (game.controls.aiming?.ability !== ability) this.press("nextAbility");

    const { aiming, outlook } = game.controls;
    if (!aiming) return;
    const goal = target ? aimedTile(outlook.hero.at, target) : outlook.hero.at;
    if (this.device === "mouse") return this.clickTile(goal);
    while (target && !(aiming.cursor && sameTile(aiming.cursor, goal))) {
      const { x, y } = aiming.cursor ?? goal;
      const way = x < goal.x ? "e" : x > goal.x ? "w" : y < goal.y ? "s" : "n";
      this.press(WAYS[typeof target === "string" ? target : way]);
    }
    this.press("confirm");
  }

  private reach(at) {
    if (this.device === "mouse") return this.clickTile(at);
    const { controls } = this.screen.game;
    while (!controls.pointed || !sameTile(controls.pointed, at)) this.press("next");
    this.press("confirm");
  }

  private takeOut(item) {
    if (this.top.name === "shop") this.choose("Open your pack");
    else if (this.device === "mouse") {
      this.clickSlot(({ intention }) => intention === "cancel");
      this.choose("Pack");
    } else this.press("pack");
    this.choose(this.nameOf(item));
  }

  private nameOf(item) {
    return plainText(wareName(this.opened.context, wareOf(content, item)));
  }

  /** Chooses the option of the open menu that starts so or, with `skip`, a later such one. */
  private choose(label, skip = 0) {
    const menu = this.top.menu ?? this.top;
    const { rows, list, rowHeight } = menu.layout();
    const fitting = rows.filter((row) => plainText(row.label).startsWith(label));
    const exact = fitting.find((row) => plainText(row.label) === label);
    const index = rows.indexOf(exact ?? fitting[skip]);
    if (index < 0) throw new Error(`There is no "${label}" in: ${menu.describe()}`);
    if (this.device === "mouse") {
      const place = () => index - menu.scroll.first;
      const { x, y, height } = menu.scroll.bar;
      while (place() < 0) this.click([x + 4, y + 2]);
      while (place() >= menu.layout().shownRows) this.click([x + 4, y + height - 3]);
      return this.click([list.x + 20, list.y + place() * rowHeight + (rowHeight >> 1)]);
    }
    while (menu.cursor !== index) this.press(menu.cursor < index ? "south" : "north");
    this.press("confirm");
  }

  private doneKey() {
    const { grid, done } = this.top;
    return middleOf({ ...done.area, x: grid.x + done.area.x, y: grid.y + done.area.y });
  }

  private dismiss() {
    if (this.top.name === "confirm") this.choose(plainText(this.top.layout().rows[0].label));
    // The bot has asked for the prop's usual use, and gives a command of its own for the item.
    else if (this.top.name === "item-offer")
      this.choose(plainText(this.top.layout().rows[1].label));
    else if (this.device === "mouse") this.click([2, 2], "other");
    else this.press("cancel");
  }

  private clickSlot(test) {
    this.click(middleOf(this.screen.presenter.slots().find(test).area));
  }

  private clickTile(at) {
    const { camera } = this.screen.presenter;
    const [x, y] = [leftOf(camera, at), topOf(camera, at)].map((edge) => edge + camera.tile / 2);
    if (contains(camera.view, x, y)) return this.click([x, y]);
    this.press("closeUp");
    this.clickTile(at);
  }

  private click([x, y], button = "main") {
    this.opened.app.handle({ type: "point", x, y });
    this.opened.click(x, y, button);
    this.note({ click: [x, y], button });
  }

  private press(...intentions) {
    for (const press of intentions) {
      this.opened.press(press);
      this.note({ press });
    }
  }

  private note(input) {
    const { app } = this.opened;
    for (let calm = 0; calm < 3; calm = this.screen?.game.errand ? 0 : calm + 1)
      app.advance(++this.step);
    // A click is held back just after the scale of the map has changed.
    const from = this.step;
    while (this.screen?.presenter.zoom.unsettled > 0) app.advance(++this.step);
    const pause = this.step - from;
    this.script.push({ ...input, pause, screen: app.screenName, shown: this.top.describe() });
  }
}

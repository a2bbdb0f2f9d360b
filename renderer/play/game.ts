import type { Actor } from "../../shared/sim/actor";
import { type Command, isAction, isPackAction } from "../../shared/sim/command";
import { carryOn, type Errand, nextStep } from "../../shared/sim/game/travel";
import type { Refusal } from "../../shared/sim/refusal";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { type LogLine, logOfTurn } from "../hud/log";
import { newsOf } from "../menus/news";
import { setsOffProp } from "../preview/forecast";
import { tellRefusal } from "../preview/refusal-text";
import { layOutTurn } from "../timeline/lay-out";
import { atRest } from "../timeline/timeline";
import { openConfirm, type Question } from "../ui/confirm";
import { Controls, type Orders } from "./controls";
import { tellHalt } from "./halt";
import { hasSlid, liesOverIce } from "./ice";
import { itemNudgeBeside } from "./item-nudge";
import { idlePropAt, openItemOffer, takesUnasked, wareFor } from "./item-offer";
import { lostFoesAfter, markedFoes } from "./last-seen";
import { musicFor } from "./music";
import { Outlook } from "./outlook";
import { Projector } from "./projector";
import { refusalPrompt } from "./prompt";
import type { Run } from "./run";
import { Tidings } from "./tidings";
import { directionTo, distance, type Point, sameTile } from "../../shared/sim/geometry";
import { confidantOf } from "../../shared/sim/story/commands";
import { foesShown } from "../../shared/sim/party/lookout";
import { byStake, stakesOf, tellForecast } from "../hud/tell-forecast";

const TEXTS = defineTexts("game", {
  fatalTitle: ["This will kill you", "Heading of the question before a fatal command"],
  harmfulTitle: ["This will cost you health", "Heading of the question before a harmful command"],
  foeInView: ["Not with a foe in sight.", "Why exploring does not start"],
  fatalYes: ["Do it anyway", "Accepts a fatal command"],
  restTitle: ["Rest here?", "Heading of the question before resting at a fire"],
  restBody: [
    "The party will be whole again, but its [icon:pip-adrenaline][orange]adrenaline drains away[/], and [orange]every foe that you have beaten comes back[/], except the bosses.",
    "The question before resting at a fire",
  ],
  restYes: ["Rest", "Accepts resting at a fire"],
  go: ["You know of no safe way there.", "Why a click on the map does not start a walk"],
  ice: [
    "The way lies over ice, where you slide until stopped. Cross it step by step.",
    "Why a click on the map does not start a walk",
  ],
  slid: ["You stop: the ice has carried you past.", "Why a walk has ended short of its goal"],
  run: ["There is no safe way to run.", "Why a run does not start"],
  explore: ["There is nothing left to explore by any safe way.", "Why exploring does not start"],
  inBattle: ["Not in the middle of a battle.", "Why exploring does not start"],
});

const TOLD_LINES = 5;

/** Turns orders into commands, and each command's result into a timeline, a log and a new choice. */
export class Game implements Orders {
  readonly projector: Projector;
  /** The screens that past turns call for, and that have not been opened yet. */
  readonly news: (() => void)[] = [];
  /** Those that wait until no foe is searching and nobody is speaking. */
  readonly postponed: (() => void)[] = [];
  controls: Controls;
  errand: Errand | undefined;
  /** The item on the cursor, to be used on whatever is chosen next. */
  held: string | undefined;
  /** Why the last order came to nothing or was cut short, as rich text. */
  complaint: string | undefined;
  /** The command whose turn is playing, and what it was chosen from. */
  last: { outlook: Outlook; command: Command } | undefined;
  private readonly tidings = new Tidings();
  /** Even one that suspected nothing is remembered, since it may yet join a fight unseen. */
  private lostFoes: readonly Actor[] = [];
  /** Those that have been on the screen, for whom a walk does not stop again. */
  private readonly metFoes = new Set<string>();
  /** The kinds of the props that the hero has tried to no avail. */
  private readonly triedProps = new Set<string>();

  constructor(
    private readonly context: Context,
    readonly run: Run,
  ) {
    this.projector = new Projector(context, run.state);
    this.controls = new Controls(new Outlook(run.content, run.state), this);
    context.playMusic(musicFor(run.content, run.state));
  }

  get previewsSteps(): boolean {
    return this.context.settings.previewSteps;
  }

  /** Roused foes that are out of sight, where each was last seen. */
  get lastSeen(): readonly Actor[] {
    return markedFoes(this.lostFoes, this.controls.outlook.vision);
  }

  get log(): LogLine[] {
    return this.tidings.log;
  }

  /** Rich text for over the map. It makes way for an aim, which may lie under it. */
  get notice(): string | undefined {
    return this.controls.aiming ? undefined : this.tidings.notice;
  }

  /** A command that is fatal or a rest asks first, and one that sets off a prop is previewed first. */
  execute(command: Command, previewed = false): void {
    const { outlook } = this.controls;
    if (this.offersItem(command)) return;
    const takesTurn = isAction(command) && (outlook.inBattle || !isPackAction(command));
    const forecast = takesTurn ? outlook.forecast(command) : undefined;
    const wounds = (forecast?.fates.get(outlook.hero?.id ?? "")?.loss.health ?? 0) > 0;
    const wary = wounds && this.context.settings.confirmRisky === "harmful";
    if (forecast && !previewed && !outlook.inBattle && setsOffProp(forecast)) {
      this.errand = undefined;
      return this.controls.propose(forecast.action);
    }
    if (forecast?.rests && !forecast.fatal) {
      const nudge = itemNudgeBeside(this.context, outlook);
      return this.ask(command, {
        title: TEXTS.restTitle,
        body: [this.context.say(TEXTS.restBody), nudge].filter(Boolean).join("\n \n"),
        yes: TEXTS.restYes,
      });
    }
    if (!forecast || !(forecast.fatal || wary)) return this.commit(command);
    const gravest = byStake(stakesOf(outlook.content, forecast)).slice(0, TOLD_LINES);
    const lines = tellForecast(this.context, forecast).filter((_, at) => gravest.includes(at));
    this.ask(command, {
      title: forecast.fatal ? TEXTS.fatalTitle : TEXTS.harmfulTitle,
      body: lines.join("\n"),
      yes: TEXTS.fatalYes,
    });
  }

  setOut(errand: Errand): void {
    const { vision, inBattle } = this.controls.outlook;
    if (inBattle) return this.complain(this.context.say(TEXTS.inBattle));
    if (errand.type === "explore" && foesShown(vision).length > 0) {
      return this.complain(this.context.say(TEXTS.foeInView));
    }
    if (!nextStep(vision, errand)) {
      if (errand.type === "go") return this.refuseWay(errand.to);
      return this.complain(this.context.say(TEXTS[errand.type]));
    }
    this.errand = errand;
    this.walkOn();
  }

  /** Shows the run as it now is, if a cheat or new content has changed it behind the game's back. */
  catchUp(): void {
    const { content, state } = this.run;
    const { outlook } = this.controls;
    if (outlook.content === content && outlook.state === state) return;
    this.controls = new Controls(new Outlook(content, state), this);
    this.errand = this.held = this.last = this.complaint = undefined;
    this.lostFoes = [];
    this.projector.play(atRest(state));
    this.tell();
  }

  hold(item: string): void {
    this.controls.cancel();
    this.held = item;
  }

  /** Uses what is in hand on a tile, or speaks to the companion there. It says whether it did. */
  reachFor(at: Point): boolean {
    const { content, state } = this.run;
    const { held: item } = this;
    const friend = state.actors.find((actor) => sameTile(actor.at, at) && actor.side === "ally");
    const confides = friend !== undefined && friend.kind === confidantOf(content, state);
    if (confides && state.mode !== "battle")
      this.execute(item ? { type: "show", item } : { type: "ask" });
    else if (item === undefined) return false;
    else if (!this.applyHeld(at)) this.setOut({ type: "go", to: at });
    return true;
  }

  refuse(refusal: Refusal): void {
    this.complain(tellRefusal(this.context, refusal));
  }

  refuseWay(to: Point): void {
    const icy = liesOverIce(this.controls.outlook.vision, to);
    this.complain(this.context.say(icy ? TEXTS.ice : TEXTS.go));
  }

  /** Once the playing turn is over: tells of it, and takes the errand's next step if there is one. */
  settle(): void {
    this.tell();
    if (this.errand) this.walkOn();
  }

  tell(): void {
    const { content, state } = this.run;
    this.tidings.tell();
    if (state.outcome === "playing") this.context.playMusic(musicFor(content, state));
  }

  private ask(command: Command, question: Omit<Question, "confirmed">): void {
    this.errand = undefined;
    openConfirm(this.context, { ...question, confirmed: () => this.commit(command) });
  }

  /** Asks whether to use the item that a prop is waiting for, and says whether it has asked. */
  private offersItem(command: Command): boolean {
    if (command.type !== "move" && command.type !== "use") return false;
    const { outlook } = this.controls;
    const { direction } = command;
    const prop = idlePropAt(outlook, direction);
    if (prop === undefined) return false;
    const ware = wareFor(outlook, prop, this.triedProps.has(prop));
    this.triedProps.add(prop);
    if (!ware || takesUnasked(outlook, direction, prop, ware)) return false;
    this.errand = undefined;
    openItemOffer(this.context, prop, ware, {
      accepted: () => this.commit({ type: "apply", item: ware.key, direction }),
      declined: () => this.commit(command),
    });
    return true;
  }

  private applyHeld(at: Point): boolean {
    const from = this.controls.outlook.hero?.at;
    const direction = from && distance(from, at) === 1 ? directionTo(from, at) : undefined;
    if (this.held === undefined || !direction) return false;
    this.errand = undefined;
    this.execute({ type: "apply", item: this.held, direction });
    return true;
  }

  private walkOn(): void {
    if (this.errand?.type === "go" && this.applyHeld(this.errand.to)) return;
    const direction = this.errand && nextStep(this.controls.outlook.vision, this.errand);
    if (direction) this.execute({ type: "move", direction });
    else this.errand = undefined;
  }

  private commit(command: Command): void {
    const { run, context, errand } = this;
    const before = this.controls.outlook;
    this.last = { outlook: before, command };
    const result = run.execute(command);
    if (!result.ok) {
      this.errand = undefined;
      // Walking into something that has no use is a way of looking at it.
      const prop = command.type === "move" ? before.propBeside(command.direction) : undefined;
      if (!prop?.blocks || prop.refusal || prop.verb) return this.refuse(result.refusal);
      this.complaint = context.say(prop.description);
      return;
    }
    for (const { id } of foesShown(before.vision)) this.metFoes.add(id);
    const outlook = new Outlook(run.content, result.state);
    this.controls = new Controls(outlook, this);
    this.errand =
      errand && carryOn(errand, before.vision, outlook.vision, result.events, this.metFoes);
    if (result.state.story.line) this.errand = undefined;
    if (command.type !== "move" || outlook.inBattle) this.held = undefined;
    // A battle or a conversation speaks for itself.
    const halted = errand && !this.errand && !outlook.inBattle && !result.state.story.line;
    this.complaint = halted
      ? tellHalt(context, errand, before.vision, outlook.vision, this.metFoes)
      : undefined;
    if (errand?.type === "go" && hasSlid(result.events, outlook.hero?.id)) this.endSlide(errand.to);
    this.lostFoes = lostFoesAfter(this.lostFoes, before.vision, outlook.vision, result.events);
    const elsewhere = result.events.some(({ type }) => type === "arrival");
    this.tidings.hear(logOfTurn(context, before.state, result), outlook.vision, elsewhere);
    this.news.push(...newsOf(context, this, result.events));
    this.projector.play(layOutTurn(run.content, before.state, result));
    context.shelf.afterTurn(result.events);
  }

  /** A walk that went on after a slide would only slide back across its goal. */
  private endSlide(goal: Point): void {
    const { hero, inBattle } = this.controls.outlook;
    this.errand = undefined;
    if (hero && !inBattle && !sameTile(hero.at, goal))
      this.complaint ??= this.context.say(TEXTS.slid);
  }

  private complain(reason: string): void {
    this.complaint = refusalPrompt(this.context, reason);
    this.context.playSound("refuse");
  }
}

import { wareOf } from "../../shared/sim/items/ware";
import type { GameMode } from "../../shared/sim/mode";
import type { Context } from "../app/context";
import type { Screen } from "../app/screen";
import { drawPlay } from "../hud/draw-play";
import type { Input, Intention } from "../input/input";
import { TILE } from "../map/camera";
import { drawBoard } from "../map/draw-board";
import { drawHoming } from "../map/draw-homing";
import { contains, type Frame } from "../raster/frame";
import { askForFeedback, bossesSlain, hasBossesLeft } from "../saves/feedback";
import { cursorFor, drawPointer } from "../story/cursor";
import { CINEMA, Theatre } from "../story/theatre";
import { describePlay } from "./describe";
import { Game } from "./game";
import { Hands } from "./hands";
import { openOutcome } from "./outcome";
import { type Pointer, Presenter } from "./presenter";
import type { Run } from "./run";

/** Flames and idling figures move on this beat, so that a quiet map is drawn ten times a second. */
const IDLE_BEAT = 6;

const isOneOff = (intention: Intention): boolean =>
  intention === "closeUp" || intention.startsWith("quick");

/** The map, with all that is shown round it. It hands inputs to the game and draws the result. */
export class PlayScreen implements Screen {
  readonly name = "play";
  readonly overlay = false;
  private readonly game: Game;
  private readonly theatre: Theatre;
  private readonly presenter: Presenter;
  private readonly hands: Hands;
  private revision = 0;
  private ended = false;
  private lastStep: number | undefined;
  /** Where the mouse was when the scale of the map last changed by itself. */
  private misaimed: Pointer | undefined;
  private bossesBefore: number;

  constructor(
    private readonly context: Context,
    run: Run,
    private readonly restart: () => void,
  ) {
    this.game = new Game(context, run);
    this.presenter = new Presenter(context, this.game);
    this.hands = new Hands(context, this.game, this.presenter);
    this.theatre = new Theatre(context, this.game, (intention) =>
      this.hands.press(intention, false),
    );
    this.bossesBefore = bossesSlain(run);
  }

  get mode(): GameMode {
    return this.theatre.isTelling ? "conversation" : this.game.run.state.mode;
  }

  get drawsPointer(): boolean {
    return this.presenter.pointer !== undefined && !this.theatre.isTelling;
  }

  handle(input: Input): void {
    const { game } = this;
    game.catchUp();
    if (input.type === "text") return;
    if (input.type === "scroll") return this.hands.scroll(input.lines);
    if (this.theatre.isTelling && game.news.length === 0) {
      this.presenter.pointer = undefined;
      if (input.type !== "point") this.presenter.touch();
      return this.theatre.handle(input);
    }
    if (input.type === "point") return this.hands.point(input);
    // A key that is held must not carry the hero into a battle's next turn, nor past its animation.
    if (input.type === "press" && input.repeat && !this.hands.heedsRepeats()) return;
    if (input.type === "press" && input.repeat && isOneOff(input.intention)) return;

    const wasWalking = game.errand !== undefined;
    game.errand = game.complaint = undefined;
    this.presenter.touch();
    if (input.type === "leave") return;
    game.projector.skip();
    game.tell();
    if (this.presenter.refocus()) this.misaimed = input.type === "click" ? input : undefined;
    if (game.run.state.outcome !== "playing") return;
    if (game.news.length > 0) return this.showNews();
    if (input.type === "click" && this.isMisaimed(input)) this.hands.point(input, true);
    else if (input.type === "click") this.hands.click(input);
    else if (!wasWalking || input.intention !== "cancel")
      this.hands.press(input.intention, input.shift);
  }

  advance(step: number): boolean {
    const { game } = this;
    game.catchUp();
    const { projector } = game;
    const { timeline, busy: wasBusy } = projector;
    const moved = projector.advance(step);
    // A menu that has just closed may have put something in the hero's hand.
    if (this.revision !== this.context.stack.revision) this.presenter.touch();
    this.revision = this.context.stack.revision;
    const settling = this.presenter.zoom.pass(step - (this.lastStep ?? step));
    this.lastStep = step;
    // A change of scale puts another tile under the mouse.
    const rescaled = this.presenter.refocus();
    if (rescaled) this.misaimed = this.presenter.pointer;
    if (!projector.busy && (wasBusy || rescaled || game.errand || this.presenter.isStale)) {
      game.settle();
      this.presenter.touch();
      if (projector.timeline !== timeline) projector.advance(step);
      else if (this.presenter.pointer) this.hands.point(this.presenter.pointer, true);
    }
    if (!projector.busy) this.showNews();
    this.showOutcome();
    this.askAboutBoss();

    const animated = this.presenter.showsDemo;
    const clock = moved || animated ? step : step - (step % IDLE_BEAT);
    // Under a menu the map holds still, so that a paused game draws nothing.
    const ticks = clock > this.presenter.clock && this.context.stack.peek() === this;
    if (ticks) this.presenter.clock = clock;
    const typed = this.context.stack.peek() === this && this.theatre.advance(step);
    const changed = this.presenter.changed || moved || ticks || typed || settling;
    this.presenter.changed = false;
    if (!projector.busy) this.presenter.composition();
    return changed;
  }

  draw(frame: Frame): void {
    const { context, game, theatre } = this;
    game.catchUp();
    const { pointer } = this.presenter;
    if (theatre.hidesInterface)
      drawBoard(frame, context, CINEMA, {
        ...this.presenter.picture(),
        marks: undefined,
        forecast: undefined,
      });
    else drawPlay(frame, context, this.presenter.picture(), this.presenter.framing);
    if (context.stack.peek() !== this) return;
    const { unsettled } = this.presenter.zoom;
    const { hero } = game.controls.outlook;
    if (unsettled > 0 && hero && !theatre.isTelling && !game.projector.busy)
      drawHoming(frame, this.presenter.camera, hero.at, unsettled);
    theatre.dialogue?.draw(frame);
    if (!pointer || !this.drawsPointer) return;
    const held = wareOf(game.run.content, game.held)?.sprite;
    const cursor = cursorFor(
      game.controls.outlook.vision,
      this.presenter.tileAt(pointer),
      held !== undefined,
    );
    const clickable = cursor === "arrow" && this.presenter.hoveredSpot !== undefined;
    drawPointer(frame, context.sprites, clickable ? "interact" : cursor, pointer, held);
  }

  describe(): string {
    return (
      this.theatre.dialogue?.describe() ??
      describePlay(this.context, this.game.run.state, this.presenter.picture())
    );
  }

  /** Whether a click was aimed at the map as it was before its scale changed. It only points. */
  private isMisaimed({ x, y }: Pointer): boolean {
    const { misaimed, presenter } = this;
    if (!misaimed || presenter.zoom.unsettled === 0) return false;
    const hasMoved = Math.abs(x - misaimed.x) + Math.abs(y - misaimed.y) > TILE;
    return !hasMoved && contains(presenter.framing.view, x, y);
  }

  private showNews(): void {
    const { news } = this.game;
    while (news.length > 0 && this.context.stack.peek() === this) news.shift()?.();
  }

  private showOutcome(): void {
    const { context, game } = this;
    const { timeline, step } = game.projector;
    const over = game.run.state.outcome !== "playing";
    if (over && !this.ended && step >= timeline.tail && context.stack.peek() === this) {
      this.ended = true;
      openOutcome(context, game, this.restart);
    }
    this.ended &&= over;
  }

  /** Waits for the battle's end, so as not to break into it. The victory screen has the last boss's. */
  private askAboutBoss(): void {
    const { context, game } = this;
    const { mode, outcome } = game.run.state;
    const peace = outcome === "playing" && mode !== "battle" && context.stack.peek() === this;
    if (game.projector.busy || this.theatre.isTelling || !peace) return;
    if (bossesSlain(game.run) <= this.bossesBefore) return;
    this.bossesBefore = Infinity;
    if (hasBossesLeft(game.run)) askForFeedback(context, "boss");
  }
}

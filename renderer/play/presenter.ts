import { isAction } from "../../shared/sim/command";
import type { Point } from "../../shared/sim/geometry";
import { wareOf } from "../../shared/sim/items/ware";
import type { Context } from "../app/context";
import { type Slot, slotsOf, slotUnder } from "../hud/ability-bar";
import { actorSeenAt } from "../hud/card";
import { CLOSE_FRAMING, type Picture, PLAY_FRAMING } from "../hud/draw-play";
import { fitForecast } from "../hud/fit-forecast";
import { SIDE_PANEL } from "../hud/layout";
import { type PanelSpot, panelSpotAt } from "../hud/panel-spot";
import { type Camera, CLOSE_TILE, TILE, tileUnder } from "../map/camera";
import { suitsCloseUp } from "../map/close-up";
import { cameraAt } from "../map/draw-board";
import type { Framing } from "../map/stage";
import { tallPropAt } from "../map/tall-prop";
import { wareName } from "../menus/ware-text";
import { orderOf } from "../preview/forecast";
import { contains } from "../raster/frame";
import { compose, type Composition } from "./compose";
import type { Controls } from "./controls";
import type { Game } from "./game";
import { holdingPrompt } from "./prompt";
import { Zoom } from "./zoom";

export interface Pointer {
  readonly x: number;
  readonly y: number;
}

/** Works out what the play screen shows, and keeps it until something changes. */
export class Presenter {
  /** The step that flames and idling figures go by. */
  clock = 0;
  changed = true;
  /** Where the mouse is, unless a key has been pressed since it moved. */
  pointer: Pointer | undefined;
  readonly zoom: Zoom;
  private spot: { controls: Controls; spot: PanelSpot | undefined } | undefined;
  /** What foes can see is shown while sneaking, and hidden in a battle, until the player says otherwise. */
  private readonly showsFoeSight = { exploring: true, battle: false };
  private bar: { controls: Controls; settings: object; slots: Slot[] } | undefined;
  private composed: { controls: Controls; composition: Composition } | undefined;
  private heeded: { controls: Controls; at: Point | undefined } | undefined;
  private card = { title: "", since: 0 };
  /** Kept from step to step, so that drawing a frame builds nothing. */
  private pictured:
    { basis: object; picture: { -readonly [Part in keyof Picture]: Picture[Part] } } | undefined;

  constructor(
    private readonly context: Context,
    private readonly game: Game,
  ) {
    this.zoom = new Zoom(context);
  }

  get isStale(): boolean {
    return this.composed?.controls !== this.game.controls;
  }

  get showsDemo(): boolean {
    return this.composed?.composition.briefing.card?.demo !== undefined;
  }

  get framing(): Framing {
    return this.zoom.isClose ? CLOSE_FRAMING : PLAY_FRAMING;
  }

  get camera(): Camera {
    const { timeline, step } = this.game.projector;
    const moment = { timeline, step, clock: 0, heeded: this.heededTile() };
    return cameraAt(this.context.content, this.framing, moment);
  }

  /** Brings the zoom up to date with the projector, and says whether the scale has just changed. */
  refocus(): boolean {
    const { timeline, step, busy } = this.game.projector;
    const { zoom, context } = this;
    if (!busy) zoom.judge(context.content, timeline.after, step < timeline.tail);
    const changed = zoom.show(zoom.isClose && suitsCloseUp(timeline, step) ? CLOSE_TILE : TILE);
    if (changed) this.touch();
    return changed;
  }

  toggleFoeSight(): void {
    const mode = this.game.controls.outlook.inBattle ? "battle" : "exploring";
    this.showsFoeSight[mode] = !this.showsFoeSight[mode];
  }

  touch(): void {
    this.composed = undefined;
    this.changed = true;
  }

  slots(): Slot[] {
    const { controls } = this.game;
    const { settings } = this.context;
    if (this.bar?.controls !== controls || this.bar.settings !== settings) {
      const { outlook } = controls;
      this.bar = { controls, settings, slots: slotsOf(this.context, outlook, outlook.atHeroSlot) };
      this.composed = undefined;
    }
    return this.bar.slots;
  }

  hoveredSlot(): Slot | undefined {
    return this.pointer && slotUnder(this.slots(), this.pointer.x, this.pointer.y);
  }

  /** What the mouse last found in the side panel. A new turn moves everyone, and forgets it. */
  get hoveredSpot(): PanelSpot | undefined {
    return this.pointer && this.spot?.controls === this.game.controls ? this.spot.spot : undefined;
  }

  /** Finds what is under the mouse in the side panel, and says whether that has changed. */
  hoverPanel(pointer: Pointer): boolean {
    const { controls } = this.game;
    const was = this.hoveredSpot;
    const spot = contains(SIDE_PANEL, pointer.x, pointer.y)
      ? panelSpotAt(this.context, controls.outlook.vision, this.composition().briefing, pointer)
      : undefined;
    this.spot = { controls, spot };
    return spot?.actor !== was?.actor || spot?.icon !== was?.icon || spot?.stance !== was?.stance;
  }

  /** Outside a battle, the upper part of a tall prop stands for the prop. */
  tileAt({ x, y }: Pointer): Point | undefined {
    const { vision, inBattle } = this.game.controls.outlook;
    const { camera } = this;
    const tile = tileUnder(camera, x, y);
    if (!tile || inBattle || camera.tile !== TILE || actorSeenAt(vision, tile)) return tile;
    return tallPropAt(vision, x - camera.x, y - camera.y, tile.level) ?? tile;
  }

  composition(): Composition {
    const { controls } = this.game;
    const slots = this.slots();
    if (this.composed?.controls === controls) return this.composed.composition;
    const showsFoeSight = this.showsFoeSight[controls.outlook.inBattle ? "battle" : "exploring"];
    const composition = compose(this.context, controls, {
      slots,
      hoveredSlot: this.hoveredSlot(),
      hoveredSpot: this.hoveredSpot,
      showsFoeSight,
      isClose: this.zoom.isClose,
      lastSeen: this.game.lastSeen,
    });
    const title = composition.briefing.card?.title ?? "";
    if (title !== this.card.title) this.card = { title, since: this.clock };
    this.composed = { controls, composition };
    return composition;
  }

  picture(): Picture {
    const { timeline, step, busy } = this.game.projector;
    const basis = busy ? timeline : this.composition();
    if (this.pictured?.basis !== basis) this.pictured = { basis, picture: this.freshPicture() };
    const { picture } = this.pictured;
    picture.step = step;
    picture.clock = this.clock;
    return picture;
  }

  /** The cursor that the camera follows. It never follows the mouse, from which the map would run. */
  private heededTile(): Point | undefined {
    const { controls, projector } = this.game;
    const { pointer } = this;
    if (projector.busy) return this.heeded?.at;
    if (!pointer || !contains(this.framing.view, pointer.x, pointer.y)) {
      const { aiming, looking, pointed } = controls;
      const at = this.hoveredSpot?.actor.at ?? (looking ? pointed : aiming?.cursor);
      this.heeded = { controls, at };
    } else if (this.heeded?.controls !== controls) this.heeded = undefined;
    return this.heeded?.at;
  }

  private freshPicture(): Picture {
    const { context, game, clock } = this;
    const { timeline, step, busy } = game.projector;
    const { log, notice, complaint } = game;
    const playing = !busy && game.run.state.outcome === "playing";
    // The next choice is not worked out until it is shown, so that a turn starts to play sooner.
    const briefing = (busy && this.briefingOfLastTurn()) || this.composition().briefing;
    const choice = playing ? this.composition() : undefined;
    const held = wareOf(game.run.content, game.held);
    const hint = held ? holdingPrompt(context, wareName(context, held)) : choice?.prompt;
    return {
      chosenSlot: undefined,
      ...choice,
      timeline,
      step,
      clock,
      heeded: this.heededTile(),
      briefing: { ...briefing, cardSince: this.card.since },
      slots: this.slots(),
      log,
      notice,
      prompt: playing && !game.run.state.story.line ? (complaint ?? hint) : undefined,
    };
  }

  /** While a turn plays, the panel shows the forecast that is coming true. */
  private briefingOfLastTurn(): Composition["briefing"] | undefined {
    const { last } = this.game;
    if (!last?.outlook.inBattle || !isAction(last.command)) return undefined;
    const forecast = last.outlook.forecast(last.command);
    const told = fitForecast(this.context, last.outlook.state, forecast, undefined);
    return { order: orderOf(forecast), pointedActor: undefined, ...told };
  }
}

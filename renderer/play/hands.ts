import { type Actor, isAlive } from "../../shared/sim/actor";
import type { Direction } from "../../shared/sim/geometry";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import { slotUnder } from "../hud/ability-bar";
import { SIDE_PANEL } from "../hud/layout";
import { nextStanceOrder } from "../hud/stance";
import type { Input, Intention } from "../input/input";
import { openChronicle } from "../menus/chronicle";
import { openPack } from "../menus/pack";
import { openMember, openParty } from "../menus/party";
import { openWorldMap } from "../menus/world-map";
import { contains } from "../raster/frame";
import { openNote } from "../saves/feedback";
import { quickload } from "../saves/loading";
import { quicksave } from "../saves/saving";
import { openHelp } from "../screens/help";
import { openPause, type Pages } from "../screens/pause";
import { openJournal } from "../story/pages";
import type { Game } from "./game";
import { openLog } from "./pages";
import type { Pointer, Presenter } from "./presenter";

const NOTE = "Shown when the close-up is switched outside a battle, where nothing else changes";

const TEXTS = defineTexts("closeUp", {
  on: ["Battles will be shown close up.", NOTE],
  off: ["Battles will be shown in the wide view.", NOTE],
});

const WAYS: Partial<Record<Intention, Direction>> = {
  north: "n",
  east: "e",
  south: "s",
  west: "w",
};

/** Says what each key and click does on the map. */
export class Hands {
  constructor(
    private readonly context: Context,
    private readonly game: Game,
    private readonly presenter: Presenter,
  ) {}

  heedsRepeats(): boolean {
    const { outlook, looking, aiming, proposed } = this.game.controls;
    if (looking || aiming?.request?.type === "pick-tile") return true;
    return !outlook.inBattle && !aiming && !proposed && this.game.complaint === undefined;
  }

  press(intention: Intention, shift: boolean): void {
    const { context, game } = this;
    const { controls } = game;
    const way = WAYS[intention];
    const ability = this.presenter.slots().find((slot) => slot.intention === intention)?.ability;
    this.presenter.pointer = undefined;
    if (way) return controls.steer(way, shift);
    if (ability) return controls.choose(ability);
    const responses: Partial<Record<Intention, () => unknown>> = {
      confirm: () => controls.confirm(),
      cancel: () => this.putAway() || openPause(context, this.pages()),
      hint: () => game.execute({ type: "ask" }),
      previousAbility: () => this.stepAbility(-1),
      nextAbility: () => this.stepAbility(1),
      wait: () => controls.wait(),
      use: () => controls.use(),
      look: () => controls.toggleLook(),
      next: () => controls.next(),
      explore: () => game.setOut({ type: "explore" }),
      rewind: () => game.execute({ type: "rewind" }),
      foeSight: () => this.presenter.toggleFoeSight(),
      closeUp: () => this.setCloseUp(!this.presenter.zoom.isClose),
      help: () => openHelp(context),
      note: () => openNote(context),
      quicksave: () => quicksave(context),
      quickload: () => quickload(context),
      ...this.pages(),
    };
    responses[intention]?.();
  }

  point(pointer: Pointer, force = false): void {
    const { controls, projector } = this.game;
    if (contains(SIDE_PANEL, pointer.x, pointer.y)) return this.pointInPanel(pointer);
    const [tile, slot] = [
      this.presenter.tileAt(pointer),
      slotUnder(this.presenter.slots(), pointer.x, pointer.y),
    ];
    const was = this.presenter.pointer && this.presenter.tileAt(this.presenter.pointer);
    const same =
      this.presenter.pointer &&
      !this.presenter.hoverPanel(pointer) &&
      tile?.x === was?.x &&
      tile?.y === was?.y &&
      slot === this.presenter.hoveredSlot();
    this.presenter.pointer = pointer;
    this.presenter.changed = true;
    if ((same && !force) || projector.busy) return;
    controls.point(tile);
    if (!force) this.game.complaint = undefined;
    this.presenter.touch();
  }

  click(click: Extract<Input, { type: "click" }>): void {
    const { controls } = this.game;
    const [tile, slot] = [
      this.presenter.tileAt(click),
      slotUnder(this.presenter.slots(), click.x, click.y),
    ];
    this.presenter.pointer = click;
    this.presenter.hoverPanel(click);
    const spot = this.presenter.hoveredSpot;
    if (click.button === "other" && this.game.held !== undefined) this.putAway();
    else if (click.button === "other") controls.otherClick(tile);
    else if (spot?.stance) this.game.execute(nextStanceOrder(spot.actor));
    else if (spot) this.choose(spot.actor);
    else if (slot?.ability) controls.choose(slot.ability);
    // The menu leaves an item in hand, since it is the mouse's way to the pack.
    else if (slot?.intention === "cancel") openPause(this.context, this.pages());
    else if (slot?.intention) {
      controls.cancel();
      this.press(slot.intention, false);
    } else if (tile) controls.click(tile);
    this.presenter.pointer = click;
    this.presenter.touch();
  }

  /** In a battle, the wheel goes in to the close-up and out again. */
  scroll(lines: number): void {
    const closeUp = lines < 0;
    if (!this.game.controls.outlook.inBattle || closeUp === this.presenter.zoom.isClose) return;
    this.setCloseUp(closeUp);
    if (this.presenter.pointer) this.point(this.presenter.pointer, true);
  }

  /** Within the side panel, the mouse keeps whatever a click there has chosen. */
  private pointInPanel(pointer: Pointer): void {
    const { presenter, game } = this;
    const was = presenter.pointer;
    presenter.pointer = pointer;
    presenter.changed = true;
    if (game.projector.busy) return;
    if (was && !contains(SIDE_PANEL, was.x, was.y)) {
      game.controls.point(undefined);
      presenter.touch();
    }
    if (presenter.hoverPanel(pointer) || !was) presenter.touch();
  }

  /** A click on someone in the side panel: a target if one is wanted, or else a member's page. */
  private choose(actor: Actor): void {
    const { context, game } = this;
    const { controls } = game;
    if (!isAlive(actor)) return openMember(context, game, actor);
    if (game.held !== undefined && game.reachFor(actor.at)) return;
    const isTarget = actor.side === "foe" || controls.aiming?.request?.type === "pick-tile";
    if (isTarget || !actor.career) controls.pick(actor);
    else openMember(context, game, actor);
  }

  private setCloseUp(closeUp: boolean): void {
    this.presenter.zoom.choose(closeUp, this.game.controls.outlook.inBattle);
    this.presenter.touch();
    if (!this.game.controls.outlook.inBattle) this.context.notify(closeUp ? TEXTS.on : TEXTS.off);
  }

  /** Says whether there was anything to put away. */
  private putAway(): boolean {
    const { game } = this;
    const held = game.held !== undefined;
    game.held = undefined;
    return game.controls.cancel() || held;
  }

  /** Takes the next ability that is ready in hand, for a pad, which has no key for each. */
  private stepAbility(by: 1 | -1): void {
    const { controls } = this.game;
    const inHand = controls.aiming?.ability;
    const ready = this.presenter
      .slots()
      .filter(({ ready, intention }) => ready && intention !== "torch")
      .flatMap(({ ability }) => ability ?? []);
    const from = inHand === undefined ? Math.min(0, -by) : ready.indexOf(inHand);
    const next = ready.at((from + by) % ready.length);
    if (next !== undefined && next !== inHand) controls.choose(next);
  }

  private pages(): Pages {
    const { context, game } = this;
    return {
      pack: () => openPack(context, game),
      party: () => openParty(context, game),
      worldMap: () => openWorldMap(context, game),
      journal: () => openJournal(context, game.run.state),
      chronicle: () => openChronicle(context, game.run),
      log: () => openLog(context, game.log),
    };
  }
}

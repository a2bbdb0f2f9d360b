import type { Actor } from "../../shared/sim/actor";
import { type Action, type Command, WAIT } from "../../shared/sim/command";
import { directionFor, type Errand } from "../../shared/sim/game/travel";
import {
  type Direction,
  directionTo,
  distance,
  neighbour,
  type Point,
  sameTile,
} from "../../shared/sim/geometry";
import type { Refusal } from "../../shared/sim/refusal";
import { judgeCost } from "../../shared/sim/rules/ability";
import { heroOf } from "../../shared/sim/state";
import { actorSeenAt } from "../hud/card";
import { Aiming } from "./aiming";
import type { Outlook } from "./outlook";
import { HARMFUL } from "../../shared/sim/world/grid";
import { isInMapView } from "../../shared/sim/party/lookout";

/** What the controls can bring about. */
export interface Orders {
  /** Whether a step in a battle waits for a second press. */
  readonly previewsSteps: boolean;
  reachFor(at: Point): boolean;
  /** `previewed` says that the player has seen its forecast already. */
  execute(command: Command, previewed?: boolean): void;
  /** Says why no step leads toward a tile. */
  refuseWay(to: Point): void;
  setOut(errand: Errand): void;
  refuse(refusal: Refusal): void;
}

/** The player's choice in the making. A new one is made for each turn. */
export class Controls {
  aiming: Aiming | undefined;
  /** The tile under the mouse, or under the keyboard's cursor while `looking`. */
  pointed: Point | undefined;
  looking = false;
  /** A step that has been asked for in a battle, and is previewed until it is confirmed. */
  private step: Direction | undefined;
  /** A change of gear in a battle, or the setting off of a prop outside one, previewed likewise. */
  proposed: Action | undefined;
  /** Whom `pick` last chose, and the action that came of it. */
  private picked = "";

  constructor(
    readonly outlook: Outlook,
    private readonly orders: Orders,
  ) {}

  /** The action that confirming or clicking would now take. */
  get considered(): Action | undefined {
    if (this.aiming) return this.aiming.action;
    if (this.proposed) return this.proposed;
    const { pointed, looking, outlook } = this;
    const direction =
      this.step ?? (pointed && !looking && outlook.inBattle ? this.wayTo(pointed) : undefined);
    return direction && { type: "move", direction };
  }

  /** The way to the prop whose setting off is being previewed. */
  get proposedWay(): Direction | undefined {
    return this.proposed && "direction" in this.proposed ? this.proposed.direction : undefined;
  }

  get isStepping(): boolean {
    return this.step !== undefined;
  }

  /** `hurried` skips the preview in a battle, and starts a run outside one. */
  steer(direction: Direction, hurried: boolean): void {
    if (this.looking) return this.moveCursor(direction);
    if (this.proposedWay === direction) return this.confirm();
    this.pointed = this.proposed = undefined;
    if (this.aiming) {
      if (this.aiming.steer(direction)) this.confirm();
    } else if (!this.outlook.inBattle && hurried) this.orders.setOut({ type: "run", direction });
    else if (hurried || this.step === direction || !this.needsPreview(direction)) {
      this.orders.execute({ type: "move", direction });
    } else this.step = direction;
  }

  confirm(): void {
    const { aiming, considered, pointed, proposed } = this;
    if (this.looking && pointed && this.orders.reachFor(pointed)) return;
    if (considered) {
      // A use is over once it is asked for, even if the player then declines a question about it.
      if (considered.type === "use" && !this.outlook.inBattle) this.cancel();
      this.orders.execute(considered, considered === proposed);
    } else if (aiming?.cursor) aiming.answer();
    else if (aiming) this.orders.refuse({ code: "blocked", obstacle: "no-target" });
    else if (this.looking && pointed && !this.outlook.inBattle)
      this.orders.setOut({ type: "go", to: pointed });
    else if (this.looking) this.cancel();
    else if (!this.outlook.inBattle) this.use();
  }

  /** Says whether there was anything to cancel. */
  cancel(): boolean {
    const busy = this.looking || (this.aiming ?? this.step ?? this.proposed) !== undefined;
    this.aiming = this.step = this.pointed = this.proposed = undefined;
    this.looking = false;
    return busy;
  }

  /** Waits whatever else is being previewed: a resting mouse nearly always previews a step. */
  wait(): void {
    this.cancel();
    this.orders.execute(WAIT);
  }

  choose(ability: string): void {
    const { hero, atHeroSlot, inBattle } = this.outlook;
    if (this.aiming?.ability === ability) return this.confirm();
    if (!hero) return;
    const refusal = judgeCost(atHeroSlot, hero, ability);
    if (refusal) return this.orders.refuse(refusal);
    this.cancel();
    this.aiming = new Aiming(this.outlook, hero.at, ability);
    const isTorch = this.outlook.content.classes[hero.class ?? ""]?.torch === ability;
    if (isTorch && !inBattle) this.confirm();
  }

  propose(action: Action): void {
    this.cancel();
    this.proposed = action;
  }

  use(): void {
    const { hero, inBattle } = this.outlook;
    if (this.proposedWay || (this.aiming && this.aiming.ability === undefined))
      return this.confirm();
    const ways = this.outlook.usableWays();
    if (!hero || ways.length === 0)
      return this.orders.refuse({ code: "blocked", obstacle: "nothing-to-use" });
    this.cancel();
    this.aiming = new Aiming(this.outlook, hero.at, undefined);
    if (ways.length === 1 && !inBattle) this.confirm();
  }

  toggleLook(): void {
    const was = this.looking;
    this.cancel();
    if (was) return;
    this.looking = true;
    this.pointed = heroOf(this.outlook.state)?.at;
  }

  /** Aims at the next likely target or, with nothing in hand, looks at the next foe or thing. */
  next(): void {
    if (this.aiming) return this.aiming.nextSuggestion();
    const places = this.outlook.placesOfInterest();
    const { pointed } = this;
    const index = places.findIndex((at) => pointed && sameTile(at, pointed));
    if (places.length === 0) return;
    this.cancel();
    this.looking = true;
    this.pointed = places[(index + 1) % places.length];
  }

  point(at: Point | undefined): void {
    this.step = undefined;
    this.looking = false;
    this.pointed = at;
    if (at) this.aiming?.pointAt(at);
  }

  click(at: Point): void {
    this.point(at);
    const hero = heroOf(this.outlook.state);
    // A prop is set off only by a click on it. One anywhere else is a walk.
    const way = this.proposedWay;
    if (way && hero && !sameTile(at, neighbour(hero.at, way))) this.proposed = undefined;
    if (this.aiming || this.considered) return this.confirm();
    if (this.orders.reachFor(at)) return;
    if (!hero || sameTile(at, hero.at)) return this.orders.execute(WAIT);
    const direction = distance(hero.at, at) === 1 ? directionTo(hero.at, at) : undefined;
    if (direction) this.orders.execute({ type: "move", direction });
    else if (!this.outlook.inBattle) this.orders.setOut({ type: "go", to: at });
    else if (!actorSeenAt(this.outlook.vision, at)) this.orders.refuseWay(at);
  }

  /**
   * Chooses someone by name, not by tile: aims at them, or previews the blow at a foe within reach,
   * or else looks at them. Choosing them again does what is previewed.
   */
  pick({ id, at, side }: Actor): void {
    const choice = (): string => JSON.stringify([id, this.considered, this.aiming?.cursor]);
    if (this.picked === choice() && (this.aiming ?? this.step)) return this.confirm();
    const { board, vision, inBattle } = this.outlook;
    if (this.aiming) {
      const then = board.everyone.find((actor) => actor.id === id)?.at;
      this.aiming.pointAt(then && vision.partySees(then) ? then : at);
    } else {
      this.cancel();
      this.step = inBattle && side === "foe" ? this.wayTo(at) : undefined;
      this.looking = this.step === undefined;
      this.pointed = this.looking ? at : undefined;
    }
    this.picked = choice();
  }

  /** The other button cancels, or else picks up what is beside the hero, such as a door to close. */
  otherClick(at: Point | undefined): void {
    const { hero } = this.outlook;
    if (this.cancel() || !hero || !at) return;
    const way = this.outlook
      .usableWays()
      .find((direction) => sameTile(neighbour(hero.at, direction), at));
    if (!way) return;
    this.aiming = new Aiming(this.outlook, hero.at, undefined);
    this.aiming.pointAt(at);
    if (!this.outlook.inBattle) this.confirm();
  }

  /** Outside a battle, a step is held back only under an attack, or into fire or a trap in view. */
  private needsPreview(direction: Direction): boolean {
    const { outlook } = this;
    if (outlook.inBattle) return this.orders.previewsSteps;
    const from = outlook.hero?.at;
    if (from && outlook.vision.survey.has(neighbour(from, direction), HARMFUL)) return true;
    return this.orders.previewsSteps && outlook.isThreatened;
  }

  /** In a battle, a click takes one step toward the tile. */
  private wayTo(at: Point): Direction | undefined {
    const { hero, vision, state } = this.outlook;
    const now = heroOf(state);
    if (!hero || !now || sameTile(at, now.at)) return undefined;
    // Pointing at a foe means attacking it, wherever it will be by then.
    const foe = state.actors.find(
      (actor) => sameTile(actor.at, at) && vision.partySeesActor(actor),
    );
    const goal = this.outlook.board.everyone.find(({ id }) => id === foe?.id)?.at ?? at;
    if (distance(hero.at, goal) === 1) return directionTo(hero.at, goal);
    // Any other foe is pointed at to be read, and the preview of waiting should stay.
    return foe ? undefined : directionFor(vision, { type: "go", to: at });
  }

  private moveCursor(direction: Direction): void {
    const centre = heroOf(this.outlook.state)?.at;
    if (!this.pointed || !centre) return;
    const to = neighbour(this.pointed, direction);
    const inView = isInMapView(centre, to);
    if (inView) this.pointed = to;
  }
}

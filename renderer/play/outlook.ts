import type { Content } from "../../shared/content/content";
import type { Actor } from "../../shared/sim/actor";
import { type Action, WAIT } from "../../shared/sim/command";
import {
  type Direction,
  DIRECTIONS,
  distance,
  neighbour,
  type Point,
} from "../../shared/sim/geometry";
import { boardAtHeroSlot } from "../../shared/sim/resolve";
import { judgeUse } from "../../shared/sim/rules/props";
import type { Setting } from "../../shared/sim/rules/stats";
import { type GameState, heroOf } from "../../shared/sim/state";
import type { Turn } from "../../shared/sim/turn";
import { propKindOf } from "../../shared/sim/world/cell";
import { foesInView, type Vision } from "../../shared/sim/world/vision";
import { visionOf } from "../map/sight";
import { type Forecast, forecastOf } from "../preview/forecast";

/** What the player has to go on when choosing a command, worked out once for each state. */
export class Outlook {
  readonly vision: Vision;
  /** The board as it will be at the hero's slot. */
  readonly board: Turn;
  /** The hero on that board, which is where every aim starts from. */
  readonly hero: Actor | undefined;
  readonly inBattle: boolean;
  private readonly forecasts = new Map<string, Forecast>();

  constructor(
    readonly content: Content,
    readonly state: GameState,
  ) {
    this.vision = visionOf(content, state);
    this.board = boardAtHeroSlot(content, state);
    this.hero = this.board.everyone.find(({ side }) => side === "hero") ?? heroOf(state);
    this.inBattle = state.mode === "battle";
  }

  /** The hero's slot as a setting, for judging what can be paid for. */
  get atHeroSlot(): Setting {
    return { content: this.content, state: { ...this.board.state, actors: this.board.everyone } };
  }

  forecast(action: Action = WAIT): Forecast {
    const key = JSON.stringify(action);
    const forecast = this.forecasts.get(key) ?? forecastOf(this.vision, action);
    this.forecasts.set(key, forecast);
    return forecast;
  }

  /** Whether a foe's attack is on its way. One that was wound up in a battle outlasts the battle. */
  get isThreatened(): boolean {
    return this.forecast().plans.some(
      ({ actor, action }) => actor.side === "foe" && action.type === "ability",
    );
  }

  /** Where each foe in view will stand when the hero acts, nearest first. */
  foePlaces(): Point[] {
    return foesInView(this.vision)
      .map((foe) => this.board.everyone.find(({ id }) => id === foe.id)?.at ?? foe.at)
      .filter((at) => this.vision.partySees(at));
  }

  /** The foes in view and, outside a battle, the things that can be used and the companions. */
  placesOfInterest(): Point[] {
    const { vision, board, content, hero, state } = this;
    const foes = foesInView(vision).map(({ at }) => at);
    if (this.inBattle || !hero) return foes;
    const things = vision.seenIndices
      .map((index) => vision.survey.tileAt(index))
      .filter((at) => {
        const prop = propKindOf(content, board.cellAt(at));
        return (prop?.verb ?? prop?.refusal) !== undefined;
      })
      .sort((a, b) => distance(hero.at, a) - distance(hero.at, b));
    return [
      ...foes,
      ...things,
      ...state.actors.filter(({ side }) => side === "ally").map(({ at }) => at),
    ];
  }

  /** The ways in which there is something to use. */
  usableWays(): Direction[] {
    const { hero, board } = this;
    return DIRECTIONS.filter((way) => hero && !judgeUse(board, hero, way));
  }

  propBeside(way: Direction): ReturnType<typeof propKindOf> {
    return this.hero && propKindOf(this.content, this.board.cellAt(neighbour(this.hero.at, way)));
  }
}

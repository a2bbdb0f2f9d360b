import type { Request } from "../../shared/content/request";
import type { Actor } from "../../shared/sim/actor";
import type { Action, Target } from "../../shared/sim/command";
import {
  type Direction,
  DIRECTIONS,
  directionTo,
  offsetTo,
  type Point,
  sameTile,
  STEPS,
} from "../../shared/sim/geometry";
import { aimedTile, judgeTarget, requestsOf } from "../../shared/sim/rules/aim";
import { tilesInRange } from "../preview/zones";
import type { Outlook } from "./outlook";

/** The cursor may stray this far from the hero, which keeps it on the map. */
const TETHER = { dx: 18, dy: 8 };

const ONE_DIRECTION: Request = { type: "pick-direction", as: "way" };

/** An ability in hand, or with none the using of a prop, while its requests are answered. */
export class Aiming {
  private readonly requests: readonly Request[];
  private readonly answers: Target[] = [];
  private target: Target | undefined;
  private steered: Direction | undefined;

  constructor(
    private readonly outlook: Outlook,
    private readonly from: Point,
    readonly ability: string | undefined,
  ) {
    const chosen = outlook.content.abilities[ability ?? ""];
    this.requests = chosen ? requestsOf(chosen) : [ONE_DIRECTION];
    this.target = this.suggestions()[0];
  }

  get request(): Request | undefined {
    return this.requests[this.answers.length];
  }

  get cursor(): Point | undefined {
    return this.target && aimedTile(this.from, this.target);
  }

  /** The action as now aimed, once only its last request is open. */
  get action(): Action | undefined {
    const { ability, target } = this;
    if (ability === undefined)
      return typeof target === "string" ? { type: "use", direction: target } : undefined;
    const targets = target ? [...this.answers, target] : this.answers;
    return targets.length === this.requests.length
      ? { type: "ability", ability, targets }
      : undefined;
  }

  tilesInRange(): Point[] {
    const { board, hero, vision } = this.outlook;
    // Which unseen tiles are free is not for the player to know.
    const tiles = hero && this.request ? tilesInRange(board, hero, this.request) : [];
    return tiles.filter((at) => vision.partySees(at));
  }

  /** Says whether the key only repeated the last one. An aim that was merely suggested does not count. */
  steer(direction: Direction): boolean {
    const { request, target } = this;
    if (!request) return false;
    if (request.type === "pick-direction") {
      const repeats = this.steered === direction && target === direction;
      this.target = this.steered = direction;
      return repeats;
    }
    const { dx, dy } = offsetTo(this.from, this.cursor ?? this.from);
    const next = { dx: dx + STEPS[direction].dx, dy: dy + STEPS[direction].dy };
    if (Math.abs(next.dx) <= TETHER.dx && Math.abs(next.dy) <= TETHER.dy) this.target = next;
    return false;
  }

  pointAt(at: Point): void {
    if (this.request?.type === "pick-tile") this.target = offsetTo(this.from, at);
    else if (this.request) this.target = directionTo(this.from, at) ?? this.target;
  }

  nextSuggestion(): void {
    const suggestions = this.suggestions();
    const { cursor } = this;
    const index = suggestions.findIndex(
      (target) => cursor && sameTile(aimedTile(this.from, target), cursor),
    );
    this.target = suggestions[(index + 1) % suggestions.length] ?? this.target;
  }

  /** Takes the present aim as the answer to a request that is not the last. */
  answer(): void {
    if (!this.target) return;
    this.answers.push(this.target);
    this.target = this.suggestions()[0];
  }

  /** Aims that are likely to be wanted, best first. */
  private suggestions(): Target[] {
    const { outlook, request, from, ability } = this;
    const { board, hero } = outlook;
    if (!request || !hero) return [];
    if (ability === undefined) return outlook.usableWays();
    if (request.type === "pick-tile") {
      // What can be aimed at oneself is meant for friends, and a cure for whoever most needs it.
      const friends = board.everyone.filter(({ side, health }) => side !== "foe" && health > 0);
      const heals = outlook.content.abilities[ability]?.tokens.find(
        (token) => token.type === "heal",
      );
      const lack = (friend: Actor): number =>
        heals ? friend.stats[heals.pool] - friend[heals.pool] : 0;
      friends.sort((a, b) => lack(b) - lack(a));
      const places = request.range[0] === 0 ? friends.map(({ at }) => at) : outlook.foePlaces();
      return places
        .map((at) => offsetTo(from, at))
        .filter((target) => !judgeTarget(board, hero, request, target));
    }
    return DIRECTIONS.filter((way) => {
      const { plans } = outlook.forecast({
        type: "ability",
        ability,
        targets: [...this.answers, way],
      });
      const foes = plans.filter(({ actor }) => actor.side === "foe");
      const deed = plans.find(({ actor }) => actor.side === "hero")?.deed;
      return foes.some(({ actor }) => deed?.tolls.has(actor.id));
    });
  }
}

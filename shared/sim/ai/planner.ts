import type { Foe } from "../../content/foe";
import type { Actor } from "../actor";
import { distance, type Point } from "../geometry";
import type { Dice } from "../random";
import type { Turn } from "../turn";
import { Distances, walkingCost } from "../world/distances";
import { HARMFUL } from "../world/grid";
import { SURVEY_AREA } from "../world/survey";
import type { Vision } from "../world/vision";
import type { Reason } from "./reasons";

/** A friend in the way is worth a detour this long, which is how a pack surrounds its prey. */
const CROWDING_COST = 4;
/** One that is already fighting will not be moving on. */
const MELEE_COST = 10;
/** Nobody plans a longer way than this. */
const LONGEST_CHASE = 70;

/** Each planner takes these over from the last, since wiping one is far quicker than making one. */
const crowd = new Uint8Array(SURVEY_AREA);
const costSheets = Array.from({ length: 8 }, () => new Uint16Array(SURVEY_AREA));

function stepCost(flags: number, index: number): number {
  const cost = walkingCost(flags);
  return cost === 0 ? 0 : cost + (crowd[index] ?? 0);
}

function safeStepCost(flags: number, index: number): number {
  return flags & HARMFUL ? 0 : stepCost(flags, index);
}

/** What all the actors that declare intents in one turn share. Only the newest may be used. */
export class Planner {
  private readonly routes = new Map<string | number, Distances>();

  constructor(
    readonly vision: Vision,
    readonly dice: Dice,
  ) {
    const { survey, state } = vision;
    crowd.fill(0);
    const party = state.actors.filter(({ side }) => side !== "foe");
    for (const { at, side } of state.actors) {
      const inMelee = side === "foe" && party.some((other) => distance(other.at, at) === 1);
      crowd[survey.indexOf(at)] = inMelee ? MELEE_COST : CROWDING_COST;
    }
  }

  /** The cost of the way from a tile to the nearest goal; Infinity if there is none. */
  walk(from: Point, goals: readonly Point[], shunsHarm = false): number {
    const { survey } = this.vision;
    const start = survey.indexOf(from);
    const ends = goals.map((goal) => survey.indexOf(goal)).filter((end) => end >= 0);
    if (start < 0 || ends.length === 0) return Infinity;
    const place = ends.length === 1 ? (ends[0] as number) : ends.join();
    const key = shunsHarm ? `safely ${place}` : place;
    let route = this.routes.get(key);
    if (!route) {
      const sheet = costSheets[this.routes.size]?.fill(0);
      route = new Distances(
        survey,
        ends,
        shunsHarm ? safeStepCost : stepCost,
        LONGEST_CHASE,
        sheet,
      );
      this.routes.set(key, route);
    }
    return route.from(start);
  }
}

/** One actor making up its mind, on the board as it is predicted to be at its slot. */
export interface Deliberation {
  readonly planner: Planner;
  readonly board: Turn;
  readonly actor: Actor;
  readonly kind: Foe;
  /** The opponents that it knows of. It neither aims at the others nor plans round them. */
  readonly known: readonly Actor[];
  /** Where it notes its reasons, if anyone is keeping them. */
  readonly reasons?: Reason[] | undefined;
}

import type { Content } from "../../content/content";
import type { Actor } from "../actor";
import { distance, type Point, STEPS } from "../geometry";
import { reachOf } from "../rules/stats";
import { type GameState, heroOf } from "../state";
import { OPAQUE } from "./grid";
import { lightOf } from "./light";
import { isLineClear } from "./line-of-sight";
import { discOf } from "./shadowcast";
import { distanceSquaredOf, type Glimpse, indexOfGlimpse } from "./sightlines";
import { type Survey, SURVEY_AREA, SURVEY_SIZE, surveyOf } from "./survey";

const HERO_SIGHT = 14;

/** The light in one state of the game, and what each actor can see by it. */
export class Vision {
  readonly survey: Survey;
  readonly light: Uint8Array;
  private view: { brightness: Uint8Array; indices: number[] } | undefined;

  constructor(
    readonly content: Content,
    readonly state: GameState,
    lighting?: Pick<Vision, "survey" | "light">,
  ) {
    this.survey = lighting?.survey ?? surveyOf(content, state);
    this.light = lighting?.light ?? lightOf(this, this.survey);
  }

  /** The survey's indices of the tiles that the party sees. */
  get seenIndices(): readonly number[] {
    return this.partyView().indices;
  }

  /** How bright the tile looks to the party, or 0 if they do not see it. */
  brightnessAt(at: Point): number {
    return this.partyView().brightness[this.survey.indexOf(at)] ?? 0;
  }

  partySees(at: Point): boolean {
    return this.brightnessAt(at) > 0;
  }

  /** The party always knows where its own are, but a foe in smoke is hidden like any other. */
  partySeesActor(actor: Actor): boolean {
    return actor.side !== "foe" || this.partySeesSomeoneAt(actor.at);
  }

  partySeesSomeoneAt(at: Point): boolean {
    if (!this.partySees(at)) return false;
    if (!this.survey.has(at, OPAQUE)) return true;
    return this.state.actors.some((actor) => actor.side !== "foe" && this.sees(actor, at));
  }

  /** Whether the viewer would see someone who stood on this tile. */
  sees(viewer: Actor, at: Point): boolean {
    const { survey } = this;
    const dx = at.x - viewer.at.x;
    const dy = at.y - viewer.at.y;
    const distanceSquared = dx * dx + dy * dy;
    if (at.level !== viewer.at.level || distanceSquared > discOf(this.sightOf(viewer)))
      return false;
    if (!isWatching(viewer, dx, dy)) return false;
    if (distanceSquared <= 1) return true;
    if (!this.light[survey.indexOf(at)]) return false;
    const opaque = (tile: Point): boolean => survey.has(tile, OPAQUE);
    return !opaque(at) && !opaque(viewer.at) && isLineClear(viewer.at, at, opaque);
  }

  sightOf(viewer: Actor): number {
    const kind = viewer.kind === null ? undefined : this.content.foes[viewer.kind];
    return reachOf(this, viewer, kind?.sight ?? HERO_SIGHT);
  }

  /** The indices of the tiles that the party sees and `known` has a 0 for. Some may come twice. */
  seenBeyond(known: Uint8Array): number[] {
    const indices: number[] = [];
    for (const { origin, glimpses } of this.outlooks()) {
      for (const glimpse of glimpses) {
        const index = indexOfGlimpse(glimpse);
        if (known[index] === 0 && this.brightnessOf(glimpse, origin) > 0) indices.push(index);
      }
    }
    return indices;
  }

  private partyView(): NonNullable<Vision["view"]> {
    if (this.view) return this.view;
    const brightness = new Uint8Array(SURVEY_AREA);
    const indices: number[] = [];
    for (const { origin, glimpses } of this.outlooks()) {
      for (const glimpse of glimpses) {
        const index = indexOfGlimpse(glimpse);
        const level = this.brightnessOf(glimpse, origin);
        const was = brightness[index] ?? 0;
        if (level <= was) continue;
        if (was === 0) indices.push(index);
        brightness[index] = level;
      }
    }
    return (this.view = { brightness, indices });
  }

  /** Where each of the party stands, and what they would see from there if all were lit. */
  private outlooks(): { origin: number; glimpses: readonly Glimpse[] }[] {
    const { survey } = this;
    return this.state.actors
      .filter(({ side, at }) => side !== "foe" && survey.indexOf(at) >= 0)
      .map((viewer) => {
        const origin = survey.indexOf(viewer.at);
        const radius = survey.has(viewer.at, OPAQUE) ? 1 : this.sightOf(viewer);
        return { origin, glimpses: survey.sightlines.from(origin, radius) };
      });
  }

  private brightnessOf(glimpse: Glimpse, origin: number): number {
    const index = indexOfGlimpse(glimpse);
    const isWall = (this.survey.flags[index] ?? 0) & OPAQUE && index !== origin;
    const lit = isWall ? this.lightOnFace(index, origin) : (this.light[index] ?? 0);
    return distanceSquaredOf(glimpse) <= 1 ? Math.max(1, lit) : lit;
  }

  /** A wall is as bright as the floor on the viewer's side of it, whatever burns behind. */
  private lightOnFace(wall: number, viewer: number): number {
    const across = Math.sign((viewer % SURVEY_SIZE) - (wall % SURVEY_SIZE));
    const rows = Math.floor(viewer / SURVEY_SIZE) - Math.floor(wall / SURVEY_SIZE);
    const down = Math.sign(rows) * SURVEY_SIZE;
    return Math.max(
      this.lightIfClear(wall + across),
      this.lightIfClear(wall + down),
      this.lightIfClear(wall + across + down),
    );
  }

  private lightIfClear(index: number): number {
    return (this.survey.flags[index] ?? OPAQUE) & OPAQUE ? 0 : (this.light[index] ?? 0);
  }
}

/** A foe that suspects nothing watches only a wide cone ahead of it. */
function isWatching(viewer: Actor, dx: number, dy: number): boolean {
  if (viewer.side !== "foe" || viewer.mind.awareness !== "unaware") return true;
  const facing = STEPS[viewer.facing];
  const ahead = dx * facing.dx + dy * facing.dy;
  const aside = Math.abs(dx * facing.dy - dy * facing.dx);
  return ahead > 0 && aside <= ahead + 1;
}

/** The foes that the party can see, nearest to the hero first. */
export function foesInView(vision: Vision): Actor[] {
  const from = heroOf(vision.state)?.at;
  const away = ({ at }: Actor): number => (from ? distance(from, at) : 0);
  return vision.state.actors
    .filter((actor) => actor.side === "foe" && vision.partySeesActor(actor))
    .sort((a, b) => away(a) - away(b));
}

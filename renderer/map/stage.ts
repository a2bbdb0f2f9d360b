import type { Look } from "../../shared/content/adventure";
import type { Content } from "../../shared/content/content";
import { Recent } from "../../shared/recent";
import type { Actor } from "../../shared/sim/actor";
import type { Point } from "../../shared/sim/geometry";
import { type GameState, heroOf } from "../../shared/sim/state";
import { focusOf } from "../../shared/sim/world/survey";
import type { Rect } from "../raster/frame";
import { egaColour, type Palette, regionPalette } from "../raster/palette";
import type { Stroke } from "../raster/sprites";
import { TILE } from "./camera";
import { isGiant, unveiledBy } from "./giants";
import { type Pips, pipsOf } from "./pips";
import { WIDE_REACH } from "./lean";
import { looksOf, withLooks } from "./looks";
import { addOverhangs, type Scenery, sceneryOf } from "./scenery";
import { visionOf } from "./sight";
import { isSpotlit, TileKnowledge } from "./tile-knowledge";

export interface Figure {
  readonly actor: Actor;
  readonly seen: boolean;
  /** Left out for those who are whole and at peace. */
  readonly pips: Pips | undefined;
  /** Whether it stands in a fire, which its own body would hide. */
  readonly burns: boolean;
  /** For a giant, the props that are drawn again over it. */
  readonly unveiled: readonly Stroke[] | undefined;
}

/** All that drawing needs of one state, worked out once. */
export interface Stage {
  readonly state: GameState;
  readonly scenery: Scenery;
  /** From north to south, so that a tall one overlaps the row behind. */
  readonly figures: readonly Figure[];
  readonly palette: Palette;
}

/** How the map is looked at. */
export interface Framing {
  readonly view: Rect;
  /** Where the camera stays, if it does not follow the hero. */
  readonly centre?: Point | undefined;
  /** Shows the whole map and everyone on it, for watching a replay. */
  readonly revealed?: boolean | undefined;
  /** Shows battles at twice the size. */
  readonly closeUp?: boolean | undefined;
}

/** The camera trails a walking hero by up to a tile. */
const MARGIN = 2;

/** A scenario has no region, and its flagstones would otherwise be as green as grass. */
const DRILL_COLOURS = { 2: egaColour(0x005555) };

const stages = new Recent<
  GameState,
  { content: Content; framing: Framing; isDeep: boolean; stage: Stage }
>(3);

/**
 * `framing` should be the same object from one step to the next. A deep stage has the further rows
 * that a wide view can lean to.
 */
export function stageOf(
  content: Content,
  state: GameState,
  framing: Framing,
  isDeep = false,
): Stage {
  const kept = stages.get(state);
  const serves = kept?.content === content && kept.framing === framing && (kept.isDeep || !isDeep);
  if (serves) return kept.stage;
  const stage = setStage(content, state, framing, isDeep);
  stages.set(state, { content, framing, isDeep, stage });
  return stage;
}

function setStage(content: Content, state: GameState, framing: Framing, isDeep: boolean): Stage {
  const { view, centre = state.story.staging.camera ?? focusOf(state), revealed = false } = framing;
  const vision = visionOf(content, state);
  const columns = Math.ceil(view.width / TILE) + 2 * MARGIN;
  const rows = Math.ceil(view.height / TILE) + 2 * (MARGIN + (isDeep ? WIDE_REACH.y : 0));
  const corner = { x: centre.x - (columns >> 1), y: centre.y - (rows >> 1), level: centre.level };
  const knowledge = new TileKnowledge(vision, revealed);
  const scenery = sceneryOf(knowledge, corner, columns, rows);
  addOverhangs(scenery, knowledge, corner, columns, rows);

  // A giant goes behind everyone, or it would hide whoever stood north of it.
  const depthOf = (actor: Actor): number => (isGiant(content, actor) ? corner.y : actor.at.y);
  // A cutscene's camera, or a replay's, may look at those who are too far away to be astir.
  const sleepers =
    revealed || state.story.staging.camera ? Object.values(state.dormant).flat() : [];
  const figures = [...state.actors, ...sleepers]
    .filter(({ at }) => at.level === centre.level)
    .sort((a, b) => depthOf(a) - depthOf(b))
    .map((actor) => {
      const counted = state.mode === "battle" || actor.side === "foe";
      const pips = counted ? pipsOf(vision, actor) : undefined;
      return {
        actor,
        seen:
          revealed ||
          (isSpotlit(state, actor.at) && !knowledge.atlas.roofAt(actor.at)) ||
          vision.partySeesActor(actor),
        pips,
        burns: knowledge.at(actor.at)?.cell.surface === "burning",
        unveiled: isGiant(content, actor) ? unveiledBy(knowledge, actor) : undefined,
      };
    });

  const looks = looksOf(content, state);
  const palette = paletteOfRegion(content, state.region, looks);
  return { state, scenery: withLooks(scenery, looks), figures, palette };
}

export function paletteOfRegion(
  content: Content,
  region: string | null | undefined,
  looks: readonly Look[] = [],
): Palette {
  const own = content.regions[region ?? ""]?.palette ?? DRILL_COLOURS;
  const recolours = [own, ...looks.map(({ palette }) => palette)].flatMap((each) =>
    Object.entries(each),
  );
  return regionPalette(
    Object.fromEntries(recolours.map(([index, colour]) => [parseInt(index, 16), colour])),
  );
}

/** With the hero gone there is nobody to see by, so the last board that had one is drawn. */
export function isDrawable(state: GameState, framing: Framing): boolean {
  return framing.centre !== undefined || heroOf(state) !== undefined;
}

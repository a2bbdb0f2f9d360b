import type { Point } from "../../shared/sim/geometry";
import { type Atlas, atlasOf } from "../../shared/sim/world/atlas";
import { type Cell, cellAt } from "../../shared/sim/world/cell";
import { OPAQUE } from "../../shared/sim/world/grid";
import type { PlacedLayer } from "../../shared/sim/world/layers";
import { FULL_LIGHT } from "../../shared/sim/world/light";
import { rememberedCell, wasSeen } from "../../shared/sim/world/memory";
import { focusOf } from "../../shared/sim/world/survey";
import type { Vision } from "../../shared/sim/world/vision";
import type { GameState } from "../../shared/sim/state";

/** A tile as the player knows it. A brightness of 0 means that it is only remembered. */
export interface KnownTile {
  readonly cell: Cell;
  readonly brightness: number;
  /** Whether it is bare terrain: a roof, or land that is charted but has never been seen. */
  readonly bare: boolean;
}

const SPOTLIGHT = 9;
const SEEN_FROM_COVER = 6;

/** A cutscene's camera shows what is round it, whether or not the party could see it. */
export function isSpotlit({ story }: GameState, at: Point): boolean {
  const { camera } = story.staging;
  return camera !== null && (at.x - camera.x) ** 2 + (at.y - camera.y) ** 2 <= SPOTLIGHT ** 2;
}

/** Says what the player knows of each tile in one state. */
export class TileKnowledge {
  readonly atlas: Atlas;
  private readonly roofsInView = new Map<PlacedLayer, number | undefined>();
  /** Those that any of the party is under. With only a hole in one, a room would seem to lie on top of it. */
  private readonly liftedRoofs: ReadonlySet<PlacedLayer | undefined>;
  private readonly brightestUnseen: number;
  private readonly peopledRoofs: ReadonlySet<PlacedLayer | undefined>;

  constructor(
    readonly vision: Vision,
    private readonly revealed = false,
  ) {
    this.atlas = atlasOf(vision.content, vision.state);
    const allies = vision.state.actors.filter(({ side }) => side === "ally").map(({ at }) => at);
    this.liftedRoofs = new Set(
      [focusOf(vision.state), ...allies].map((at) => this.atlas.roofAt(at)),
    );
    // From inside tall grass or smoke, bright ground would pass for empty ground.
    const inCover = vision.survey.has(focusOf(vision.state), OPAQUE);
    this.brightestUnseen = inCover ? SEEN_FROM_COVER : FULL_LIGHT;
    const seen = vision.state.actors.filter((actor) => vision.partySeesActor(actor));
    this.peopledRoofs = new Set(seen.map(({ at }) => this.roofOver(at)));
  }

  at(at: Point): KnownTile | undefined {
    const { atlas, vision } = this;
    const cell = cellAt(atlas, vision.state.changes, at);
    const brightness = this.brightnessAt(at);
    if (this.revealed) return { cell, brightness: brightness || FULL_LIGHT >> 1, bare: false };
    const roof = this.roofOver(at);
    const isWall = vision.content.terrains[cell.terrain]?.kind === "wall";
    // What can be seen through an open door shows through the roof, if someone is seen there.
    const showsThrough = roof && this.peopledRoofs.has(roof) && vision.partySees(at) && !isWall;
    if (roof && !showsThrough) return this.roofTile(roof);
    if (brightness > 0) return { cell, brightness, bare: false };
    const remembered = rememberedCell(atlas, vision.state, at);
    if (remembered) return { cell: remembered, brightness, bare: false };
    return this.isCharted(at) ? { cell, brightness, bare: true } : undefined;
  }

  /** The terrain that neighbours should join up with. */
  terrainAt(at: Point): string {
    const roof = this.revealed ? undefined : this.roofOver(at)?.layer.roof;
    return roof ?? cellAt(this.atlas, this.vision.state.changes, at).terrain;
  }

  private brightnessAt(at: Point): number {
    const { state, light, survey } = this.vision;
    const lamplight = light[survey.indexOf(at)] ?? 0;
    const spotlight = isSpotlit(state, at) ? Math.max(FULL_LIGHT >> 1, lamplight) : 0;
    const region = this.vision.content.regions[this.atlas.regionIdAt(at) ?? ""];
    const familiar = region?.familiar ? Math.min(region.ambient, this.brightestUnseen) : 0;
    return Math.max(this.vision.brightnessAt(at), spotlight, familiar);
  }

  /** A building's last row is its front, and is never covered. */
  private roofOver(at: Point): PlacedLayer | undefined {
    const roof = this.atlas.roofAt(at);
    const covers = roof && !this.liftedRoofs.has(roof) && at.y < roof.corner.y + roof.height - 1;
    return covers ? roof : undefined;
  }

  private isCharted(at: Point): boolean {
    // The front of a building is as plain to see as the land that it stands on.
    const roof = this.atlas.roofAt(at);
    if (roof && this.liftedRoofs.has(roof)) return false;
    const land = roof ? { ...at, y: roof.corner.y + roof.height } : at;
    return this.vision.content.regions[this.atlas.regionIdAt(land) ?? ""]?.charted === true;
  }

  private roofTile(roof: PlacedLayer): KnownTile | undefined {
    if (!this.roofsInView.has(roof)) this.roofsInView.set(roof, this.brightnessOfRoof(roof));
    const brightness = this.roofsInView.get(roof);
    const cell = { terrain: roof.layer.roof ?? "", surface: null, prop: null };
    return brightness === undefined ? undefined : { cell, brightness, bare: true };
  }

  /** A roof is seen whole as soon as any of its building is, and is as dim as its dimmest wall. */
  private brightnessOfRoof({ corner, width, height }: PlacedLayer): number | undefined {
    let dimmest = Infinity;
    let known = this.isCharted(corner);
    for (let y = corner.y; y < corner.y + height; y++) {
      for (let x = corner.x; x < corner.x + width; x++) {
        const at = { x, y, level: corner.level };
        dimmest = Math.min(dimmest, this.brightnessAt(at) || Infinity);
        known ||= wasSeen(this.atlas, this.vision.state.memory, at);
      }
    }
    return dimmest < Infinity ? dimmest : known ? 0 : undefined;
  }
}

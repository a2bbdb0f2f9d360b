import type { Content } from "../../content/content";
import type { Point } from "../geometry";
import { type GameState, heroOf } from "../state";
import { type Atlas, atlasOf } from "./atlas";
import { type Chunk, CHUNK_SIZE, cornerOfChunk, type Placement } from "./chunk";
import { type ChunkSurvey, type Lamp, surveyChunk } from "./chunk-survey";
import { type Grid, OPAQUE, SOLID } from "./grid";
import { Sightlines } from "./sightlines";

/** How many chunks on each side of the hero's are simulated. */
const CHUNKS_AROUND = 2;
const CHUNKS_ACROSS = CHUNKS_AROUND * 2 + 1;
export const SURVEY_SIZE = CHUNKS_ACROSS * CHUNK_SIZE;
export const SURVEY_AREA = SURVEY_SIZE * SURVEY_SIZE;

/** The part of the map that is near the party, flattened for sight, light and paths. */
export class Survey implements Grid {
  readonly width = SURVEY_SIZE;
  readonly flags = new Uint8Array(SURVEY_AREA);
  readonly ambient = new Uint8Array(SURVEY_AREA);
  readonly lamps: Lamp[] = [];
  readonly placements: Placement[] = [];
  readonly sightlines: Sightlines;

  constructor(
    readonly corner: Point,
    readonly chunks: readonly Chunk[],
    readonly parts: readonly ChunkSurvey[],
    earlier?: Sightlines,
  ) {
    for (const part of parts) this.lamps.push(...part.lamps);
    for (const chunk of chunks) {
      for (const placed of chunk.placements)
        if (this.indexOf(placed.at) >= 0) this.placements.push(placed);
    }
    this.copyIn(parts);
    this.wallIn();
    this.sightlines = earlier?.holdFor(this) ? earlier : new Sightlines(this);
  }

  /** The tile's index, or -1 if it is not inside the survey's wall. */
  indexOf(at: Point): number {
    const x = at.x - this.corner.x;
    const y = at.y - this.corner.y;
    const inside = x > 0 && y > 0 && x < SURVEY_SIZE - 1 && y < SURVEY_SIZE - 1;
    return inside && at.level === this.corner.level ? y * SURVEY_SIZE + x : -1;
  }

  tileAt(index: number): Point {
    const { x, y, level } = this.corner;
    return { x: x + (index % SURVEY_SIZE), y: y + Math.floor(index / SURVEY_SIZE), level };
  }

  has(at: Point, flag: number): boolean {
    return ((this.flags[this.indexOf(at)] ?? OPAQUE | SOLID) & flag) !== 0;
  }

  /** Four tiles at a time, since this runs whenever any tile near the party changes. */
  private copyIn(parts: readonly ChunkSurvey[]): void {
    const flags = new Uint32Array(this.flags.buffer);
    const ambient = new Uint32Array(this.ambient.buffer);
    const words = CHUNK_SIZE / 4;
    parts.forEach(({ flagWords, ambientWords }, number) => {
      const top = Math.floor(number / CHUNKS_ACROSS) * CHUNK_SIZE;
      for (let row = 0; row < CHUNK_SIZE; row++) {
        const start = ((top + row) * CHUNKS_ACROSS + (number % CHUNKS_ACROSS)) * words;
        for (let word = 0; word < words; word++) {
          flags[start + word] = flagWords[row * words + word] ?? 0;
          ambient[start + word] = ambientWords[row * words + word] ?? 0;
        }
      }
    });
  }

  private wallIn(): void {
    for (let i = 0; i < SURVEY_SIZE; i++) {
      this.flags[i] = this.flags[SURVEY_AREA - 1 - i] = OPAQUE | SOLID;
      this.flags[i * SURVEY_SIZE] = this.flags[(i + 1) * SURVEY_SIZE - 1] = OPAQUE | SOLID;
    }
  }
}

const lastSurveys = new WeakMap<Atlas, { state: GameState; survey: Survey }>();

/** Where the simulation is centred: on the hero or, in a scenario without one, on anyone. */
export function focusOf(state: GameState): Point {
  return (heroOf(state) ?? state.actors[0])?.at ?? { x: 0, y: 0, level: 0 };
}

/** The survey round `focus`. The last one is used again while nothing in it has changed. */
export function surveyOf(content: Content, state: GameState, focus = focusOf(state)): Survey {
  const atlas = atlasOf(content, state);
  const middle = cornerOfChunk(focus);
  const reach = CHUNKS_AROUND * CHUNK_SIZE;
  const corner = { x: middle.x - reach, y: middle.y - reach, level: middle.level };
  const last = lastSurveys.get(atlas);
  const unchanged = last?.state.changes === state.changes && last.state.ambient === state.ambient;
  const here = last?.survey.chunks[0] === atlas.chunkAt(corner) ? last.survey : undefined;
  if (here && unchanged) return here;

  const chunks = here?.chunks ?? chunksFrom(atlas, corner);
  const parts = chunks.map((chunk) => surveyChunk(content, state, chunk));
  const survey = here?.parts.every((part, number) => part === parts[number])
    ? here
    : new Survey(corner, chunks, parts, here?.sightlines);
  lastSurveys.set(atlas, { state, survey });
  return survey;
}

function chunksFrom(atlas: Atlas, { x, y, level }: Point): Chunk[] {
  const chunks: Chunk[] = [];
  for (let down = 0; down < SURVEY_SIZE; down += CHUNK_SIZE) {
    for (let right = 0; right < SURVEY_SIZE; right += CHUNK_SIZE) {
      chunks.push(atlas.chunkAt({ x: x + right, y: y + down, level }));
    }
  }
  return chunks;
}

// Runs in an empty window, and times ways of putting the busiest battle frame on a canvas.
import type { Context } from "../../../renderer/app/context";
import { drawPlay } from "../../../renderer/hud/draw-play";
import { Display } from "../../../renderer/platform/display";
import { ShownFrame } from "../../../renderer/platform/shown-frame";
import { type Bitmap, CLEAR } from "../../../renderer/raster/bitmap";
import { expand } from "../../../renderer/raster/expand";
import { Frame, FRAME_HEIGHT, FRAME_WIDTH } from "../../../renderer/raster/frame";
import { type Palette, rgbOf } from "../../../renderer/raster/palette";
import type { Content } from "../../../shared/content/content";
import { readReplay } from "../../../shared/replay/read-replay";
import { DEFAULT_SETTINGS } from "../../../shared/settings/settings";
import { type BattleFrame, busiestFrame, contextFor, type Piece } from "./busiest-frame";
import { quantile } from "./quantile";

const WARM_UP_FRAMES = 500;
const BATCHES = 61;
const BATCH_MS = 12;
const ATLAS_SIDE = 1024;

/** In microseconds. */
export type FrameTimes = Record<"game" | "expandOnly" | "drawImage" | "enlarged", number>;

function newCanvas(
  width = FRAME_WIDTH,
  height = FRAME_HEIGHT,
  alpha = false,
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { alpha });
  if (!context) throw new Error("The canvas has no 2D context");
  return context;
}

/** What the game's loop does with a frame that has changed. */
function byTheGame(context: Context, { picture }: BattleFrame, frame: Frame, present: () => void) {
  const shown = new ShownFrame();
  let count = 0;
  return (): void => {
    frame.clear();
    drawPlay(frame, context, picture);
    // Or it would be taken for the frame on show.
    frame.plot(0, 0, count++ & 1);
    if (shown.replace(frame)) present();
  };
}

/** As far as the canvas that fills the window. */
function byEnlarging(frame: Frame): () => void {
  const stage = document.body.appendChild(document.createElement("main"));
  stage.style.cssText = "position: fixed; inset: 0; visibility: hidden";
  const canvas = stage.appendChild(document.createElement("canvas"));
  const display = new Display(stage, canvas, DEFAULT_SETTINGS.scaling);
  return () => {
    display.show(frame);
    canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
  };
}

function byExpandingOnly(frame: Frame): () => void {
  const canvas = newCanvas();
  const image = new ImageData(FRAME_WIDTH, FRAME_HEIGHT);
  const colours = new Uint32Array(image.data.buffer);
  return () => {
    expand(frame, colours);
    canvas.putImageData(image, 0, 0);
  };
}

function imageOf(bitmap: Bitmap, palette: Palette): ImageData {
  const image = new ImageData(bitmap.width, bitmap.height);
  const out = new DataView(image.data.buffer);
  for (let at = 0; at < bitmap.view.byteLength; at++) {
    const index = bitmap.view.getUint8(at);
    if (index !== CLEAR) out.setUint32(at * 4, (rgbOf(palette[index] ?? 0) << 8) | 0xff);
  }
  return image;
}

/** Every piece comes from one atlas, which is made beforehand. */
function byDrawImage(pieces: readonly Piece[], palette: Palette): () => void {
  const atlas = newCanvas(ATLAS_SIDE, ATLAS_SIDE, true);
  const places = new Map<Bitmap, { left: number; top: number }>();
  let [left, top, bottom] = [0, 0, 0];
  for (const bitmap of new Set(pieces.map((piece) => piece.bitmap))) {
    if (left + bitmap.width > ATLAS_SIDE) [left, top] = [0, bottom];
    atlas.putImageData(imageOf(bitmap, palette), left, top);
    places.set(bitmap, { left, top });
    left += bitmap.width;
    bottom = Math.max(bottom, top + bitmap.height);
  }
  const calls = pieces.map((piece) => ({ left: 0, top: 0, ...places.get(piece.bitmap), ...piece }));
  const canvas = newCanvas();
  return () => {
    canvas.fillRect(0, 0, FRAME_WIDTH, FRAME_HEIGHT);
    for (const { left, top, bitmap, x, y } of calls) {
      const { width, height } = bitmap;
      canvas.drawImage(atlas.canvas, left, top, width, height, x, y, width, height);
    }
    // A canvas only notes such calls until its pixels are needed.
    canvas.getImageData(0, 0, 1, 1);
  };
}

function timeBatch(draw: () => void): number {
  const start = performance.now();
  let done = 0;
  for (; performance.now() - start < BATCH_MS; done++) draw();
  return ((performance.now() - start) * 1000) / done;
}

export async function timeFrames(art: Content, run: number[]): Promise<FrameTimes> {
  const busiest = busiestFrame(readReplay(Uint8Array.from(run)), art);
  const context = contextFor(busiest.content);
  const frame = new Frame();
  const game = byTheGame(context, busiest, frame, byExpandingOnly(frame));
  for (let count = 0; count < WARM_UP_FRAMES; count++) game();
  const ways = [
    game,
    byExpandingOnly(frame),
    byDrawImage(busiest.pieces, frame.palette),
    byTheGame(context, busiest, frame, byEnlarging(frame)),
  ];
  const samples = ways.map((): number[] => []);
  for (let batch = 0; batch < BATCHES; batch++) {
    ways.forEach((draw, index) => samples[index]?.push(timeBatch(draw)));
    await new Promise(requestAnimationFrame);
  }
  const median = (index: number): number => quantile(samples[index] ?? [], 0.5);
  return {
    game: median(0),
    expandOnly: median(1),
    drawImage: median(2),
    enlarged: median(3),
  };
}

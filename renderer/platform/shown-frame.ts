import { Frame } from "../raster/frame";

/** Remembers the frame on show, so that an input that changed nothing presents nothing. */
export class ShownFrame {
  private readonly shown = new Frame();
  private readonly shownEights = new Float64Array(this.shown.pixels.buffer);
  private readonly palette = new Int8Array(16).fill(-1);

  /** Takes `frame` as the one on show, and says whether it differs from the last. */
  replace(frame: Frame): boolean {
    if (this.matches(frame)) return false;
    this.shown.pixels.set(frame.pixels);
    this.palette.set(frame.palette);
    return true;
  }

  private matches({ palette, pixels }: Frame): boolean {
    for (let index = 0; index < this.palette.length; index++) {
      if (this.palette[index] !== palette[index]) return false;
    }
    // Eight indices never spell a NaN or a minus sign, so they can be compared as a float.
    const [shown, next] = [this.shownEights, new Float64Array(pixels.buffer)];
    // The frame is a whole number of such fours.
    for (let at = shown.length - 4; at >= 0; at -= 4) {
      if (shown[at] !== next[at] || shown[at + 1] !== next[at + 1]) return false;
      if (shown[at + 2] !== next[at + 2] || shown[at + 3] !== next[at + 3]) return false;
    }
    return true;
  }
}

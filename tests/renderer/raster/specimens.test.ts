import { test } from "vitest";
import { shade, silhouette, swapping } from "../../../renderer/raster/colour-map";
import { Frame } from "../../../renderer/raster/frame";
import { remapRect } from "../../../renderer/raster/remap";
import { drawBox, drawLine, fillRect } from "../../../renderer/raster/shapes";
import { drawTextBox } from "../../../renderer/ui/text-box";
import { Colour } from "../../../shared/text/colour";
import { escapeMarkup } from "../../../shared/text/markup";
import { expectGolden } from "../../golden/golden";
import { ember, pens } from "./pictures";

test("every glyph of the font", () => {
  const frame = new Frame(392, 206);
  const { text } = pens();
  for (const [index, character] of Object.keys(ember.glyphs).sort().entries()) {
    const [x, y] = [4 + (index % 32) * 12, 4 + (index >> 5) * 12];
    text.draw(frame, escapeMarkup(character), x, y, { colour: Colour.white });
  }
  expectGolden(frame, "raster/font");
});

test("sprites, shapes and rich text", () => {
  const frame = new Frame(320, 150);
  const { text, sprites } = pens();
  for (let colour = 0; colour < 16; colour++) fillRect(frame, colour * 20, 0, 20, 24, colour);
  remapRect(frame, 0, 8, 320, 8, shade(1), 8);
  remapRect(frame, 0, 16, 320, 8, shade(1));
  for (let level = 0; level <= 16; level++)
    fillRect(frame, level * 18, 26, 18, 8, Colour.sky, level);

  fillRect(frame, 0, 36, 320, 18, Colour.darkGreen);
  const styles = [
    {},
    { flipX: true },
    { flipY: true },
    { colours: swapping({ [Colour.red]: Colour.sky, [Colour.darkRed]: Colour.water }) },
    { colours: silhouette(Colour.white) },
    { colours: shade(1) },
    { dither: 8 },
    { outline: Colour.yellow },
  ];
  styles.forEach((style, index) => sprites.draw(frame, "flag", 8 + index * 14, 41, 0, style));
  sprites.draw(frame, "missing", 124, 38);
  sprites.draw(frame, "flag", 316, 41);
  text.draw(frame, "Outlined −2", 150, 41, { colour: Colour.white, outline: Colour.black });

  drawBox(frame, 4, 58, 61, 41, Colour.brown);
  drawLine(frame, 6, 60, 62, 96, Colour.yellow);
  drawLine(frame, 6, 96, 62, 60, Colour.red, { on: 3, off: 2 });
  text.draw(frame, "┌─┬─┐╔═╦═╗\n├─┼─┤╠═╬═╣\n└─┴─┘╚═╩═╝", 4, 108);
  const prose =
    "The [yellow]lamp-warden[/] raises a [icon:flag] flag… “Zażółć gęślą jaźń,” says Émile. 山";
  drawTextBox(frame, { text, sprites }, prose, 320, 60, 200);
  drawTextBox(frame, { text, sprites }, "Small", 200, 200, 200);
  expectGolden(frame, "raster/primitives");
});

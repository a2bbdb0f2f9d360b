import { expect, test } from "vitest";
import { COLUMN } from "../../../renderer/hud/layout";
import { partyText } from "../../../renderer/hud/party-rows";
import { topOf } from "../../../renderer/map/camera";
import { cameraAt } from "../../../renderer/map/draw-board";
import { overhangOf } from "../../../renderer/map/portrayal";
import { Colour } from "../../../shared/text/colour";
import { openPlay } from "../../support/play";

const facing = (a, options = {}) =>
  openPlay(
    {
      board: [".....", ".....", "..a..", ".....", ".....", ".....", ".....", "..@.."],
      actors: { "@": { class: "warden" }, a: { kind: "sir-curfew", ...a } },
    },
    options,
  );

test("a boss in the fight has a bar of health in the side panel", () => {
  const play = facing({ health: 12, maxHealth: 16 });
  const { bar } = partyText(play.context, play.state).rows[1];
  const { pixels, width } = play.picture();
  const row = pixels.slice((bar + 2) * width + COLUMN.x).slice(0, COLUMN.width);
  expect(row.filter((pixel) => pixel === Colour.red).length / COLUMN.width).toBeCloseTo(0.75, 1);
});

test.each([{ awareness: "unaware", facing: "n" }, { kind: "snuffer" }])("%o has none", (a) => {
  const play = facing(a);
  expect(partyText(play.context, play.state).rows).toHaveLength(1);
});

test("the close-up takes in a giant's head", () => {
  const play = facing({}, { settings: { closeUp: true } });
  const { content, stack } = play.context;
  const { presenter } = stack.screens[0];
  const camera = cameraAt(content, presenter.framing, presenter.picture());
  const giant = play.state.actors.find(({ id }) => id === "a");
  expect(topOf(camera, giant.at) - 2 * overhangOf(content, giant)).toBeGreaterThanOrEqual(0);
});

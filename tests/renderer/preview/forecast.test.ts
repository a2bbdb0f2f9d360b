import { describe, expect, test } from "vitest";
import { tellForecast } from "../../../renderer/hud/tell-forecast";
import { forecastOf } from "../../../renderer/preview/forecast";
import { strikeZone, watchedTiles } from "../../../renderer/preview/zones";
import { readCommand } from "../../../shared/scenario/command-text";
import { sameTile } from "../../../shared/sim/geometry";
import { Vision } from "../../../shared/sim/world/vision";
import { plainText } from "../../../shared/text/markup";
import { openApp } from "../../support/app";
import { content } from "../../support/content";
import { inEveryTurn } from "../../support/fights";
import { ability, AIM, board, hit, play, using } from "../../support/game";

function foresee(game, command = "wait") {
  const forecast = forecastOf(game.vision, readCommand(game.content, command));
  const { context } = openApp({ content: game.content });
  return {
    ...forecast,
    plan: (mark) => forecast.plans.find(({ actor }) => actor === game.actor(mark)),
    fate: (mark) => forecast.fates.get(game.actor(mark).id),
    words: tellForecast(context, forecast).map((line) =>
      plainText(line).replace(/\s+/g, " ").trim(),
    ),
  };
}

const among = (tiles) => (at) => tiles.some((tile) => sameTile(tile, at));

test("whatever the forecast shows is what then happens", () => {
  let shown = 0;
  inEveryTurn(content, 12, (state, command, result) => {
    if (command.type === "rewind" || state.outcome !== "playing") return;
    const forecast = forecastOf(new Vision(content, state), command);
    expect(forecast.refusal).toEqual(result.refusal);
    if (!result.ok) return;
    for (const { actor, end, dies, lostFromView, known } of forecast.fates.values()) {
      if (lostFromView || !known) continue;
      const died = result.events.some(
        (event) => event.type === "death" && event.actor === actor.id,
      );
      expect(dies).toBe(died);
      // What a boss has summoned leaves with him.
      const left = result.events.some((event) => event.type === "exit" && event.actor === actor.id);
      if (!died && !left)
        expect(result.state.actors.find(({ id }) => id === actor.id).at).toEqual(end);
      shown++;
    }
  });
  expect(shown).toBeGreaterThan(500);
});

describe("intents", () => {
  test("each has its place in the order, its aim and its lock", () => {
    const game = play("@a..b", {
      cast: { b: using("lob", { attackDistance: 6, keepAway: 4, stats: { speed: 3 } }) },
    });
    const forecast = foresee(game);
    expect(forecast.plan("b")).toMatchObject({ numeral: "I", aim: { x: 0 }, locks: false });
    expect(forecast.plan("a")).toMatchObject({ numeral: "III", aim: { x: 0 }, locks: true });
    expect(forecast.fate("@").loss.health).toBe(2);
    expect(forecast.words).toEqual([
      "I Test: Test → Test -1",
      "II Test: waits",
      "III Test: Test → Test -1",
    ]);
  });

  test("killing a foe puts a skull on it and a cross on its intent", () => {
    const forecast = foresee(play("@a", { cast: { a: { stats: { health: 1 } } } }), "poke e");
    expect([forecast.fate("a").dies, forecast.plan("a").cancelled]).toEqual([true, true]);
    expect(forecast.fate("@").loss.health).toBe(0);
  });

  test("a pushed foe aims from its ghost, and no longer locks", () => {
    const forecast = foresee(play("@a..."), "nudge e");
    expect(forecast.fate("a").end.x).toBe(3);
    expect(forecast.plan("a")).toMatchObject({ from: { x: 3 }, aim: { x: 2 }, locks: false });
  });

  test("a blow that is wound up shows its tiles turns ahead", () => {
    const slam = ability([AIM, hit("aim", 3)], { windUp: 2 });
    const forecast = foresee(play("@a", { abilities: { slam }, cast: { a: using("slam") } }));
    expect(forecast.plan("a")).toMatchObject({ delay: 2, threats: [{ x: 0 }], cancelled: false });
    expect(forecast.fate("@").loss.health).toBe(0);
  });

  test("a refused command leaves the intents standing", () => {
    const forecast = foresee(play("#@a"), "move w");
    expect(forecast.refusal).toMatchObject({ code: "blocked", obstacle: "wall" });
    expect(forecast.plan("a").threats).toMatchObject([{ x: 1 }]);
  });
});

describe("what the party cannot see", () => {
  const dark = {
    ambient: 0,
    hero: { statuses: ["candle"] },
    statuses: { candle: { name: "Candle", description: "Lit.", icon: "status-torch", light: 2 } },
  };

  test("an unseen archer is a shape with an intent", () => {
    const game = play("@....a", {
      ...dark,
      cast: { a: using("shoot", { attackDistance: 6, keepAway: 5 }) },
    });
    expect(game.view()).toBe("@..???");
    expect(foresee(game).plan("a")).toMatchObject({ known: false, threats: [{ x: 0 }] });
    expect(foresee(game).words[1]).toMatch(/^II Something/);
  });

  test("an unseen foe that touches nothing in view is left out", () => {
    expect(foresee(play("@......a", dark)).plans).toHaveLength(1);
  });

  test("a slide into the dark ends in a question mark, whatever waits there", () => {
    for (const beyond of [".", "_"]) {
      const forecast = foresee(play(`@****${beyond}`, dark), "move e");
      expect(forecast.fate("@")).toMatchObject({ lostFromView: true, dies: false, end: { x: 3 } });
      expect(forecast.fatal).toBe(false);
    }
  });

  test("a shot into the dark does not tell where it stops", () => {
    const aims = ["@....a.", "@...a..", "@......"].map((picture) => {
      const cast = { a: { sight: 0 } };
      return foresee(play(picture, { ...dark, cast }), "shoot e").plan("@").aim;
    });
    expect(aims).toEqual(Array(3).fill({ x: 3, y: 0, level: 0 }));
  });
});

describe("zones", () => {
  test("a foe's strike zone is all that it could hit from where it will stand", () => {
    const game = play("..... @.a.. .....");
    const zone = strikeZone(game.vision, game.actor("a"), { x: 3, y: 1, level: 0 });
    expect(game.picture(among(zone))).toBe(board("???.? ??a?. ???.?"));
  });

  test("an unaware foe watches the tiles ahead of it", () => {
    const game = play("....... ....... ...a..@ ....... .......");
    const watched = watchedTiles(game.vision, [game.actor("a")]);
    expect(game.picture(among(watched))).toBe(board("...???? ...???? ...???? ...???? ...????"));
  });
});

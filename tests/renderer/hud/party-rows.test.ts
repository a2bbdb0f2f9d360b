import { expect, test } from "vitest";
import { logOfTurn } from "../../../renderer/hud/log";
import { partyText, ROW_WIDTH } from "../../../renderer/hud/party-rows";
import { plainText } from "../../../shared/text/markup";
import { crowd, quiet } from "../../support/crowded-game";
import { openPlay } from "../../support/play";
import { auditText } from "../../support/text-audit";

function withParty() {
  const play = openPlay(undefined, { content: quiet });
  crowd(play);
  play.context.scribe.run.names = ["Ash", "Ash"];
  play.pass(1);
  return play;
}

const felled = (state, kind) => ({
  ...state,
  actors: state.actors.filter((actor) => actor.kind !== kind),
  fallen: state.actors.filter((actor) => actor.kind === kind).map((it) => ({ ...it, health: 0 })),
});
const told = (lines) => lines.map(({ markup }) => plainText(markup)).join("\n");

test("a fallen companion keeps their row, even while the turn that fells them plays", () => {
  const { context, state } = withParty();
  const ending = felled(state, "wren");
  for (const { rows } of [
    partyText(context, ending),
    partyText(context, { ...ending, fallen: [] }, ending),
  ]) {
    expect(rows.map(({ down }) => down)).toEqual([false, true, false]);
    expect(plainText(rows[1].markup)).toMatch(/^Wren\nDown/);
  }
});

test("the log tells of a companion's fall, and of their getting up", () => {
  const play = withParty();
  const down = felled(play.state, "wren");
  const turn = { ok: true, state: down, events: [] };
  expect(told(logOfTurn(play.context, play.state, turn))).toContain("Wren is down");
  const game = crowd(play, { actors: down.actors, fallen: down.fallen });
  play.keys("wait");
  expect(told(game.log)).toContain("Wren gets up, with 1");
});

test("a stance is shown, explained by pointing, and changed by a click that takes no turn", () => {
  const play = withParty();
  const { turn } = play.state;
  const { x, y } = partyText(play.context, play.state).rows[1].stance;
  expect(auditText(play.app).lines).toContain("‹Attack›");
  play.app.handle({ type: "point", x: x + 8, y: y + 3 });
  play.pass(1);
  expect(play.app.describe()).toMatch(/Wren: Attack\nGoes after/);
  play.click(x + 12, y + 3);
  play.pass();
  const wren = play.state.actors.find(({ kind }) => kind === "wren");
  expect([wren.career.stance, play.state.turn]).toEqual(["hold", turn]);
  expect(play.app.describe()).toMatch(/Wren: Hold\nStays put/);
});

test("pips turn into numbers before a lone icon wraps", () => {
  const hero = { class: "warden", health: 10, armor: 5, stamina: 4, mana: 8, statuses: ["haste"] };
  const { context, state } = openPlay({ board: ["@.a"], actors: { "@": hero } });
  const [{ markup }] = partyText(context, state).rows;
  expect(context.text.measure(markup, ROW_WIDTH).lines).toHaveLength(2);
  expect(markup).toContain("10/10");
});

test("the log says what adrenaline is for when there is first enough for an ability", () => {
  const play = openPlay({
    board: ["@a"],
    actors: { "@": { class: "warden", health: 30 }, a: { health: 40, weight: 9 } },
  });
  for (let blows = 0; blows < 6; blows++) play.keys("east", "east");
  expect(told(play.context.stack.peek().game.log).match(/adrenaline for/g)).toHaveLength(1);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { hashState } from "../../../shared/replay/hash";
import { Playback } from "../../../shared/replay/playback";
import { readReplay } from "../../../shared/replay/read-replay";
import { Recorder } from "../../../shared/replay/recorder";
import { newRunId, runIdSchema } from "../../../shared/replay/sitting";
import { verify } from "../../../shared/replay/verify";
import { joinBytes } from "../../../shared/replay/wire/bytes";
import { RECORD, scanLog } from "../../../shared/replay/wire/records";
import { withoutPlainKeys, withPlainKeys } from "../../../shared/replay/wire/text-keys";
import { decodeSave, encodeSave } from "../../../shared/save/save-file";
import { DIRECTIONS } from "../../../shared/sim/geometry";
import { resolve } from "../../../shared/sim/resolve";
import { content, contentWith } from "../../support/content";
import { anyMoves, anyStart, CAMPAIGN, RecordedGame } from "../../support/runs";

function replayedHashes(log) {
  const playback = new Playback(readReplay(log));
  return playback.replay.steps.map((_, turn) => hashState(playback.at(turn).state));
}

test("R1: whatever is pressed and refused, the replay passes through the live game's hashes", () => {
  fc.assert(
    fc.property(anyStart, anyMoves, (start, moves) => {
      const game = new RecordedGame({ start }).follow(moves);
      expect(verify(readReplay(game.log)).mismatches).toEqual([]);
      // Copies share nothing with the hash's cache, so a state changed in place would show.
      expect(replayedHashes(game.log)).toEqual(
        game.states.map((s) => hashState(structuredClone(s))),
      );
    }),
    { numRuns: 15 },
  );
});

test("R2: previewing every command leaves the state, the dice and the log alone", () => {
  const game = new RecordedGame().bot(500, ({ mode }) => mode === "battle");
  const before = structuredClone(game.state);
  const previews = DIRECTIONS.flatMap((direction) => [
    { type: "move", direction },
    { type: "use", direction },
    ...before.actors[0].abilities.map((ability) => ({
      type: "ability",
      ability,
      targets: [direction],
    })),
  ]).map((action) => resolve(content, game.state, action));
  expect(previews.filter(({ ok }) => ok).length).toBeGreaterThan(4);
  expect(game.state).toEqual(before);
  expect(game.bot(20).log).toEqual(new RecordedGame().bot(game.states.length - 1).log);
});

test.each([0, 2 ** 31, 2 ** 32 - 1])("R3: the seed %d survives a replay and a save", (seed) => {
  const game = new RecordedGame({ start: { ...CAMPAIGN, seed } });
  expect(decodeSave(encodeSave(game.save())).state.dice).toBe(game.state.dice);
  const replay = readReplay(game.bot(40).log);
  expect(replay.start.seed).toBe(seed);
  expect(verify(replay)).toMatchObject({ ok: true, turns: 40 });
});

test("R3: the seed 2^53 + 1 is refused", () => {
  const { state } = new RecordedGame();
  const start = { ...CAMPAIGN, seed: Number("9007199254740993") };
  expect(() => new RecordedGame({ start })).toThrow();
  expect(() => new RecordedGame({ start, state })).toThrow("seed");
});

test("R5: replays A, B, A in one process give the same hashes for A", () => {
  const a = new RecordedGame().bot(120);
  const tough = contentWith({ foes: { snuffer: { $patch: true, stats: { health: 9 } } } });
  const b = new RecordedGame({ content: tough }).bot(120);
  expect(b.hashes).not.toEqual(a.hashes);
  expect([a, b, a].map(({ log }) => replayedHashes(log))).toEqual([a.hashes, b.hashes, a.hashes]);
});

test("the sink is given each command as it is played, and every prefix is a replay", () => {
  const parts = [];
  const sink = (bytes, offset) => {
    expect(offset).toBe(joinBytes(parts).length);
    parts.push(bytes);
  };
  const game = new RecordedGame({ sink }).bot(8);
  expect(joinBytes(parts)).toEqual(game.log);
  const turns = parts.map(
    (_, last) => readReplay(joinBytes(parts.slice(0, last + 1))).steps.length - 1,
  );
  expect(turns).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

test("a replay spans loads, changes of content and sittings with other builds", () => {
  const game = new RecordedGame().bot(30);
  game.load(game.states[10]).bot(5);
  game.content = contentWith({ foes: { snuffer: { $patch: true, sight: 1 } } });
  game.recorder.changeContent(game.content, game.state);
  game.states.push(game.state);
  game.bot(20);
  const { content: edited, state, log } = game;
  game.recorder = Recorder.resume({ build: "2.0", content: edited, state, log });
  game.states.push(state);
  game.bot(20);

  const replay = readReplay(game.log);
  const jumps = replay.steps.flatMap(({ type }, turn) =>
    type === "command" ? [] : `${turn} ${type}`,
  );
  expect(jumps).toEqual(["0 start", "31 load", "37 content", "58 load"]);
  expect(replay.builds).toEqual(["1.0", "2.0"]);
  expect(replay.steps.at(-1).rules.foes.snuffer.sight).toBe(1);
  expect(scanLog(game.log).records.filter(({ kind }) => kind === RECORD.rules)).toHaveLength(2);
  expect(verify(replay).ok).toBe(true);
  expect(replayedHashes(game.log)).toEqual(game.hashes);
});

test("a recorder carries on after a load only if the log is its own", () => {
  const game = new RecordedGame().bot(5);
  const other = new RecordedGame({ run: "f".repeat(32) });
  const setting = { build: "1.0", content, state: game.states[2], log: game.log };
  expect(Recorder.resume(setting, other.recorder).run).toBe(game.recorder.run);
  expect(Recorder.resume(setting, game.recorder)).toBe(game.recorder);
  expect(readReplay(game.log).steps.at(-1)).toMatchObject({ type: "load", hash: game.hashes[2] });
});

test("play time adds up across sittings, and a long pause counts as five minutes", () => {
  let now = 7_000_000;
  const game = new RecordedGame({ clock: () => now });
  for (const gap of [1250, 1250, 3_600_000, -50_000]) {
    now += gap;
    game.bot(1);
  }
  expect(readReplay(game.log).playTime).toBe(302_500);
  const { state, log } = game;
  const next = Recorder.resume({ build: "1.0", content, state, log, clock: () => now });
  now += 1000;
  expect(next.playTime).toBe(303_500);
});

test("run ids are well formed and differ", () => {
  expect(runIdSchema.parse(newRunId())).not.toBe(newRunId());
});

test("a text's key is left out where its place spells it, and comes back", () => {
  const text = (key) => ({ key, en: "" });
  const rules = { foes: { rat: { name: text("foes.rat.name"), lines: [text("shared.squeak")] } } };
  const written = withoutPlainKeys(rules);
  expect(written).toEqual({ foes: { rat: { name: text(""), lines: [text("shared.squeak")] } } });
  expect(withPlainKeys(written)).toEqual(rules);
});

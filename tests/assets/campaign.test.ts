import { describe, expect, test } from "vitest";
import { Bout, refought } from "../../scripts/balance/bout";
import { Bot } from "../../shared/bot/bot";
import { deadEndAfter, Wanderer } from "../../shared/bot/wanderer";
import { waysFrom } from "../../shared/bot/ways";
import { hashState } from "../../shared/replay/hash";
import { verify } from "../../shared/replay/verify";
import { advance } from "../../shared/sim/game/advance";
import { newGame } from "../../shared/sim/game/new-game";
import { distance, tileKey, tilesAround } from "../../shared/sim/geometry";
import { Turn } from "../../shared/sim/turn";
import { atlasOf } from "../../shared/sim/world/atlas";
import { cellAt, groundOf } from "../../shared/sim/world/cell";
import { content } from "../support/content";
import { goldenClasses, goldenRun } from "../support/golden-runs";

const STALE = "The campaign has changed: npm run golden:runs";
const REGIONS = ["village", "forest", "mere", "keep", "mine"];
/** These mean nothing without friends to help or to hit. The gauntlets are Sir Curfew's own hands. */
const NEVER_ALONE = ["stilt-snuffer", "hexer", "bellman", "sir-curfew", "tallow-king"];

const played = new Map();

/** Every state of a golden run, played on today's content. */
function statesOf(classId) {
  if (played.has(classId)) return played.get(classId);
  const { start, commands } = goldenRun(classId);
  const states = [newGame(content, start)];
  for (const command of commands) {
    const result = advance(content, states.at(-1), command);
    if (!result.ok) throw new Error(`Command ${states.length} was refused. ${STALE}`);
    states.push(result.state);
  }
  played.set(classId, states);
  return states;
}

/** The novice in the expert's place, from the first turn of a battle that the test picks out. */
function noviceAgainst(states, isWanted) {
  const aware = (state) =>
    state.actors.find((foe) => foe.placement && foe.mind.awareness === "aware" && isWanted(foe));
  const start = states.find(aware);
  return refought(content, new Bout(aware(start).placement, start));
}

/** Each fight of a run: the kinds that were roused or hurt in it, and what lay round them. */
function fightsIn(states) {
  const fights = [];
  let fight;
  for (const [index, state] of states.entries()) {
    const next = states[index + 1] ?? state;
    const isHurt = ({ id, health }) =>
      (next.actors.find((actor) => actor.id === id)?.health ?? 0) < health;
    const foes = state.actors.filter(({ side }) => side === "foe");
    // A foe also leaves the board when the party rests, or walks far from it.
    const isNear = ({ at }) => distance(at, state.actors[0].at) <= 7;
    const met = foes.filter(
      (foe) => foe.mind.awareness === "aware" || (isNear(foe) && isHurt(foe)),
    );
    if (met.length === 0 && state.mode === "exploring") fight = undefined;
    for (const { kind, at } of met) {
      if (!fight) fights.push((fight = { kinds: new Set(), terrain: new Set() }));
      fight.kinds.add(kind);
      // The map as it is drawn, without what the fight itself has spilt.
      for (const tile of tilesAround(at, 0, 1)) {
        const { surface, prop } = cellAt(atlasOf(content, state), {}, tile);
        fight.terrain.add(surface).add(prop?.kind);
      }
    }
  }
  return fights;
}

test("there is a golden run for each class", () => {
  expect(goldenClasses()).toEqual(Object.keys(content.classes).sort());
  expect(goldenClasses()).toHaveLength(3);
});

describe.each(Object.keys(content.classes))("the expert's run as %s", (classId) => {
  test("verifies, and wins on today's content with the same hashes", () => {
    const { replay } = goldenRun(classId);
    expect(verify(replay)).toMatchObject({ ok: true });
    const end = statesOf(classId).at(-1);
    expect(hashState(end), STALE).toBe(replay.steps.findLast(({ hash }) => hash).hash);
    expect([end.outcome, end.cheated]).toEqual(["victory", undefined]);
  });

  test("takes 1,500 turns or more, 300 of them in battle, through every region", () => {
    const states = statesOf(classId);
    const turns = states.filter(({ turn }, index) => states[index + 1]?.turn > turn);
    expect(turns.length).toBeGreaterThanOrEqual(1500);
    expect(turns.filter(({ mode }) => mode === "battle").length).toBeGreaterThanOrEqual(300);
    expect(Object.keys(states.at(-1).visits)).toEqual(expect.arrayContaining(REGIONS));
  });

  test("meets each kind of foe alone, or else among none but kinds that it knows", () => {
    const known = new Set();
    const accompanied = [];
    for (const { kinds } of fightsIn(statesOf(classId))) {
      const fresh = [...kinds].filter((kind) => !known.has(kind) && kind !== "gauntlet");
      expect(fresh.length, fresh.join()).toBeLessThanOrEqual(1);
      if (kinds.size > 1) accompanied.push(...fresh);
      for (const kind of kinds) known.add(kind);
    }
    expect(known.size).toBeGreaterThanOrEqual(24);
    expect(accompanied.filter((kind) => !NEVER_ALONE.includes(kind))).toEqual([]);
  });

  test.each(["oiled", "thorns", "frozen"])("first fights by %s with one kind of foe", (idea) => {
    const first = fightsIn(statesOf(classId)).find(({ terrain }) => terrain.has(idea));
    expect([...first.kinds]).toHaveLength(1);
  });

  test("comes to the King at level 7 or 8", () => {
    const { actors } = statesOf(classId).find(({ region }) => region === "kings-hall");
    expect([7, 8]).toContain(actors[0].career.level);
  });

  test("brings a party to the King with which the novice loses", () => {
    const result = noviceAgainst(statesOf(classId), ({ kind }) => kind === "tallow-king");
    expect(result).toMatchObject({ won: false, died: true });
  });
});

test.each(Object.keys(content.classes))("a novice %s wins the first two encounters", (classId) => {
  const novice = new Bot(content, "novice");
  let state = newGame(content, { adventure: "cold-hearth", seed: 1, class: classId });
  while (state.outcome === "playing" && !state.switches["village-done"])
    state = advance(content, state, novice.next(state)).state;
  expect(state.outcome).toBe("playing");
  expect(state.tally.battles).toBeGreaterThanOrEqual(2);
  expect(state.tally.slain).toBeGreaterThanOrEqual(3);
});

test("the expert still begins as its golden run does", () => {
  const expert = new Bot(content, "expert");
  const commands = goldenRun("warden").commands.slice(0, 400);
  const states = statesOf("warden");
  expect(
    commands.map((_, turn) => expert.next(states[turn])),
    STALE,
  ).toEqual(commands);
});

test("with its ways open, the valley has 8,000 tiles that the hero can reach", () => {
  const end = statesOf("warden").findLast(({ switches }) => !switches["inch-taken"]);
  const board = Turn.of(content, end);
  const reached = new Set();
  for (const { from, to } of waysFrom(board, end.actors[0].at)) {
    // A slide passes over every tile between its ends.
    for (let x = Math.min(from.x, to.x); x <= Math.max(from.x, to.x); x++) {
      for (let y = Math.min(from.y, to.y); y <= Math.max(from.y, to.y); y++) {
        const at = { x, y, level: to.level };
        if (groundOf(content, board.cellAt(at)) === "floor") reached.add(tileKey(at));
      }
    }
  }
  expect(reached.size).toBeGreaterThanOrEqual(8000);
});

test("the campaign is as large as it is meant to be", () => {
  const count = (kind) => Object.keys(content[kind]).length;
  const lines = Object.values(content.conversations).flatMap(({ steps }) =>
    steps.flatMap((step) => step.text?.en ?? []),
  );
  const scenes = new Set(JSON.stringify(content).match(/"queue-scene","scene":"[^"]+"/g));
  const bosses = Object.values(content.foes).filter(({ boss, phases }) => boss && phases.length);
  const least = { foes: 19, abilities: 30, items: 50, affixes: 12, conversations: 25, music: 7 };
  for (const [kind, number] of Object.entries(least))
    expect(count(kind), kind).toBeGreaterThanOrEqual(number);
  expect(lines.join(" ").split(/\s+/).length).toBeGreaterThanOrEqual(4000);
  expect(scenes.size).toBeGreaterThanOrEqual(5);
  expect(bosses).toHaveLength(2);
});

// `npm run balance` gives 100,000 commands.
test.each([0, 0.45, 0.8])(
  "random play from %d of the way through leaves a way forward",
  (share) => {
    const states = statesOf("kindler");
    const wanderer = new Wanderer(content, 7);
    let state = states[Math.floor(share * states.length)];
    for (let given = 0; given < 1500; given++) {
      state = wanderer.step(state);
      const tiles = state.actors.map(({ at }) => tileKey(at));
      const pools = state.actors.flatMap((a) => [a.health - 1, a.stamina, a.armor, a.mana]);
      if (new Set(tiles).size < tiles.length || Math.min(...pools) < 0)
        expect.fail(`Turn ${state.turn}`);
    }
    const stuck = deadEndAfter(content, state);
    expect(stuck && `No way on in ${stuck.region}`).toBeUndefined();
  },
);

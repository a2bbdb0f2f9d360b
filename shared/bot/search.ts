import type { Content } from "../content/content";
import { type Action, WAIT } from "../sim/command";
import { prepareTurn } from "../sim/game/prepare";
import { boardAtHeroSlot, type Played, resolve } from "../sim/resolve";
import { type GameState, heroOf } from "../sim/state";
import { ideasOn } from "./choices";
import { worthOf } from "./worth";

/** What each step between the hero and the nearest foe takes off, so that the bot closes in. */
const STEP_WORTH = 2;
const FARTHEST = 60;

export interface Search {
  readonly content: Content;
  /** For each turn after the first, how many of the best lines are followed into it. */
  readonly breadths: readonly number[];
  /** How many steps the hero has to go to the fight. */
  stepsToFight(state: GameState): number;
}

interface Line {
  readonly action: Action;
  readonly played: Played;
  readonly worth: number;
}

/** The action that begins the best line of play that the search finds. */
export function bestAction(search: Search, state: GameState): Action {
  return bestLine(search, state, 0)?.action ?? WAIT;
}

/** A line is worth the sum of its turns, so that sooner is better. */
function bestLine(search: Search, state: GameState, depth: number): Line | undefined {
  const lines = linesFrom(search, state, depth);
  const breadth = search.breadths[depth];
  if (breadth === undefined) return lines[0];
  const followed = mostPromising(lines, breadth).map((line) => {
    const next = turnAfter(search.content, line.played);
    const goesOn = next.outcome === "playing" && next.actors.some(({ side }) => side === "foe");
    const rest = goesOn ? bestLine(search, next, depth + 1)?.worth : undefined;
    return { ...line, worth: line.worth + (rest ?? line.worth * (search.breadths.length - depth)) };
  });
  return bestFirst(followed)[0];
}

/** A step can bring a far-off post onto the board. Counting its foes would make that step look dire. */
function turnAfter(content: Content, { state, events }: Played): GameState {
  const next = prepareTurn(content, state, events).state;
  const actors = next.actors.filter(
    ({ id, side }) => side !== "foe" || state.actors.some((actor) => actor.id === id),
  );
  return actors.length === next.actors.length ? next : { ...next, actors };
}

/** It plans no later turn on using up an item, which keeps the search small. */
function linesFrom(search: Search, state: GameState, depth: number): Line[] {
  const { content } = search;
  const lines = ideasOn(boardAtHeroSlot(content, state), depth === 0).flatMap((action) => {
    const played = resolve(content, state, action);
    if (!played.ok) return [];
    const steps = heroOf(played.state) ? Math.min(search.stepsToFight(played.state), FARTHEST) : 0;
    return { action, played, worth: worthOf(content, played.state) - steps * STEP_WORTH };
  });
  return bestFirst(lines);
}

/** Many aims of one ability come to much the same, and must not crowd out the other choices. */
function mostPromising(lines: readonly Line[], breadth: number): Line[] {
  const kinds = new Set<string>();
  const different = lines.filter(({ action }) => {
    if (action.type !== "ability") return true;
    return !kinds.has(action.ability) && kinds.add(action.ability);
  });
  return different.slice(0, breadth);
}

function bestFirst(lines: Line[]): Line[] {
  return lines.sort((a, b) => b.worth - a.worth);
}

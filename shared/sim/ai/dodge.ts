import { type Actor, type Intent, isAlive } from "../actor";
import { type Direction, type Point, sameTile } from "../geometry";
import type { Turn } from "../turn";
import { firstStepsTo, stepIn } from "./footwork";
import { herosEngineLanes } from "./line-of-fire";
import { threatsIn, tryOut } from "./options";
import { PERIL, type Peril, perilAt, perilOn } from "./peril";
import type { Deliberation } from "./planner";

/** No wind-up is long enough to walk farther. */
const FARTHEST_REFUGE = 3;
/** The steps from beside a keg to the edge of its blast. */
const WIDEST_TRAP = 2;

/** The tiles that the actor's intent would strike if it were carried out now. */
export function threatsOf(board: Turn, actor: Actor): Point[] {
  const trial = actor.intent && tryOut(board, actor, actor.intent);
  return trial ? threatsIn(trial) : [];
}

export function markedByWindUps(board: Turn): Point[] {
  return board.everyone.flatMap((foe) => (isWoundUp(board, foe) ? threatsOf(board, foe) : []));
}

/** An ally's intent, unless that would leave it on a marked tile or in a trap. */
export function dodging(thought: Deliberation, choose: () => Intent | null): Intent | null {
  const { actor, board } = thought;
  const holds = actor.career?.stance === "hold";
  const lanes = holds ? [] : herosEngineLanes(board);
  const marksOn = (placed: Turn): Point[] => [...lanes, ...markedByWindUps(placed)];
  const marked = marksOn(board);
  const isClear = (at: Point): boolean => !marked.some((tile) => sameTile(tile, at));
  if (!isClear(actor.at)) {
    return safestOf(thought, firstStepsTo(thought, isClear, FARTHEST_REFUGE)) ?? choose();
  }

  // Judged where it ends up, since a step may be a slide, and may come between a shot and its mark.
  const endsOnMark = (intent: Intent): boolean => {
    const trial = marked.length > 0 ? tryOut(board, actor, intent) : undefined;
    const moved = trial?.actor(actor.id);
    if (!trial || !moved || sameTile(moved.at, actor.at)) return false;
    return marksOn(trial).some((tile) => sameTile(tile, moved.at));
  };
  if (!holds && perilOn(thought, board) === PERIL.trap) {
    const isSafe = (at: Point): boolean => isClear(at) && perilAt(thought, at) < PERIL.trap;
    const step = safestOf(thought, firstStepsTo(thought, isSafe, WIDEST_TRAP));
    if (step) return step;
  }
  const intent = choose();
  return intent && endsOnMark(intent) ? null : intent;
}

function isWoundUp({ content }: Turn, foe: Actor): boolean {
  const action = foe.intent?.action;
  if (foe.side !== "foe" || !isAlive(foe) || action?.type !== "ability") return false;
  return (content.abilities[action.ability]?.windUp ?? 0) > 0;
}

function safestOf(thought: Deliberation, directions: readonly Direction[]): Intent | undefined {
  const { actor, board } = thought;
  let best: { step: Intent; peril: Peril } | undefined;
  for (const step of directions.map(stepIn)) {
    const trial = tryOut(board, actor, step);
    if (!trial?.actor(actor.id)) continue;
    const peril = perilOn(thought, trial);
    if (!best || peril < best.peril) best = { step, peril };
  }
  return best?.step;
}

import type { Tactic } from "../../content/foe";
import type { Actor, Intent } from "../actor";
import { distance, neighbour, type Point, sameTile } from "../geometry";
import type { Turn } from "../turn";
import { intentsFor, threatsIn, tryOut } from "./options";
import type { Deliberation } from "./planner";
import { costOf, scoreOutcome } from "./score";

/** The way of carrying out a tactic that does most good for its cost, if any does good at all. */
export function bestAttack(
  thought: Deliberation,
  tactic: Tactic,
  target: Actor,
): Intent | undefined {
  const { board, actor, reasons } = thought;
  let best: Intent | undefined;
  let bestScore = costOf(board.content, tactic);
  reasons?.push({ type: "attack", target: target.id, toBeat: bestScore });
  for (const intent of intentsFor(board, actor, tactic, target.at)) {
    const trial = tryOut(board, actor, intent);
    const isOfUse = trial && !beatsTheAir(actor, tactic, trial);
    const score = isOfUse ? scoreOutcome(thought, trial, target) : 0;
    reasons?.push({ type: "option", action: intent.action, score: trial && score });
    if (score <= bestScore) continue;
    best = intent;
    bestScore = score;
  }
  return best;
}

/** A companion does not swing at nothing for the sake of what the blow does besides. */
function beatsTheAir(actor: Actor, { ability = "" }: Tactic, trial: Turn): boolean {
  if (!actor.career) return false;
  const isBlow = trial.content.abilities[ability]?.tokens.some(({ type }) => type === "damage");
  const touched = threatsIn(trial);
  const lands = trial.everyone.some(
    ({ side, at }) => side === "foe" && touched.some((tile) => sameTile(tile, at)),
  );
  return isBlow === true && !lands && !trial.events.some(({ type }) => type === "hurt");
}

/** Whether the tactic can touch the target's tile, and do more good than harm. */
export function reaches(thought: Deliberation, tactic: Tactic, target: Actor): boolean {
  const { board, actor } = thought;
  return intentsFor(board, actor, tactic, target.at).some((intent) => {
    if (facesAway(actor.at, intent, target.at)) return false;
    const trial = tryOut(board, actor, intent);
    const touches = trial?.events.some(
      (event) => event.type === "threat" && sameTile(event.at, target.at),
    );
    return trial && touches && scoreOutcome(thought, trial, target) >= 0;
  });
}

/** Whether it is aimed in one direction, which is not towards the tile. */
export function facesAway(from: Point, { action }: Intent, tile: Point): boolean {
  const aim = action.type === "ability" && action.targets.length === 1 && action.targets[0];
  return typeof aim === "string" && distance(neighbour(from, aim), tile) > distance(from, tile);
}

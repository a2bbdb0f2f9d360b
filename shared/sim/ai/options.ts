import type { Content } from "../../content/content";
import type { Tactic } from "../../content/foe";
import type { Request } from "../../content/request";
import { type Actor, areOpponents, type Intent, isAlive } from "../actor";
import type { Target } from "../command";
import { DIRECTIONS, distance, offsetTo, type Point, tilesAround } from "../geometry";
import { judge, perform } from "../rules/action";
import { requestsOf } from "../rules/aim";
import type { Turn } from "../turn";

/** An ability with several requests has too many answers to try them all. */
const MOST_OPTIONS = 128;

export function movesItsUser(content: Content, { ability = "" }: Tactic): boolean {
  return (content.abilities[ability]?.tokens ?? []).some(
    (token) => token.type === "move" || (token.type === "teleport" && token.who === "self"),
  );
}

/** The ways of carrying out a tactic that are worth a try against `focus`. */
export function intentsFor(board: Turn, actor: Actor, tactic: Tactic, focus: Point): Intent[] {
  const { ability: id = "", skill } = tactic;
  const ability = board.content.abilities[id];
  if (!ability) return [];
  let aims: Target[][] = [[]];
  for (const request of requestsOf(ability)) {
    const answers = answersTo(board, actor, request, focus);
    const longer: Target[][] = [];
    for (const aim of aims) for (const answer of answers) longer.push([...aim, answer]);
    aims = longer.slice(0, MOST_OPTIONS);
  }
  return aims.map((targets) => ({
    action: { type: "ability", ability: id, targets },
    skill,
    delay: ability.windUp,
  }));
}

function answersTo(board: Turn, actor: Actor, request: Request, focus: Point): readonly Target[] {
  if (request.type === "pick-direction") return DIRECTIONS;
  const [nearest, farthest] = request.range;
  const inRange = (at: Point): boolean =>
    distance(actor.at, at) >= nearest && distance(actor.at, at) <= farthest;
  // A free tile is somewhere to go. Any other is something to hit or to help, or is near it.
  const tiles = request.free
    ? tilesAround(actor.at, nearest, farthest)
    : [...tilesAround(focus, 0, 2), ...friendsOf(board, actor).map(({ at }) => at)].filter(inRange);
  return tiles.map((at) => offsetTo(actor.at, at));
}

export function friendsOf(board: Turn, actor: Actor): Actor[] {
  return board.everyone.filter((other) => isAlive(other) && !areOpponents(actor, other));
}

/** Plays one action on a copy of the board, by the real rules. Nothing comes back if it is refused. */
export function tryOut(board: Turn, actor: Actor, intent: Intent): Turn | undefined {
  const trial = board.fork();
  const self = trial.actor(actor.id);
  if (!self || judge(trial, self, intent.action)) return undefined;
  perform(trial, self, intent);
  return trial;
}

/** The tiles that a tried action reached. */
export function threatsIn(trial: Turn): Point[] {
  return trial.events.flatMap((event) => (event.type === "threat" ? event.at : []));
}

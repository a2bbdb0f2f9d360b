import type { Ability } from "../../content/ability";
import type { Tactic } from "../../content/foe";
import { distance } from "../geometry";
import { isOnlyScratched } from "./caution";
import { friendsOf } from "./options";
import type { Deliberation } from "./planner";

export function heals(ability: Ability | undefined): boolean {
  return ability?.tokens.some(({ type }) => type === "heal") ?? false;
}

/**
 * Mana comes back only at a fire, so a companion keeps half of it back. That half is for a boss,
 * and for when a foe stands over one of the party who is down to half of their health.
 */
export function grudges({ actor, board, known }: Deliberation, { ability = "" }: Tactic): boolean {
  const { abilities, foes } = board.content;
  const used = abilities[ability];
  if (!actor.career || !used?.cost.mana || heals(used)) return false;
  if ((actor.mana - used.cost.mana) * 2 >= actor.stats.mana) return false;
  const wounded = friendsOf(board, actor).filter((friend) => !isOnlyScratched(friend));
  return !known.some(
    (foe) => foes[foe.kind ?? ""]?.boss || wounded.some(({ at }) => distance(at, foe.at) === 1),
  );
}

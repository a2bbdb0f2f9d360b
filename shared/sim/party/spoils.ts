import { type Actor, copyActor } from "../actor";
import { gainItem } from "../rules/items";
import { NO_SPOILS, withOneMore } from "../state";
import type { Turn } from "../turn";
import { gainExperience } from "./career";
import { raiseTheFallen, standingMembers } from "./members";

/** Notes what a death will yield, or who must later get up. */
export function reckonDeath(turn: Turn, actor: Actor): void {
  const { spoils, tally, fallen, vanquished } = turn.state;
  if (actor.career) turn.update({ fallen: [...fallen, copyActor(actor)] });
  if (actor.side === "hero") {
    const killer = turn.everyone.find(({ id, side }) => id === turn.acting && side === "foe");
    turn.update({ tally: { ...tally, falls: tally.falls + 1, killer: killer?.kind ?? null } });
  }
  const kind = actor.side === "foe" ? turn.content.foes[actor.kind ?? ""] : undefined;
  if (!kind) return;
  turn.update({
    tally: { ...tally, slain: tally.slain + 1 },
    spoils: {
      gold: spoils.gold + kind.gold,
      experience: spoils.experience + kind.experience,
      items: actor.loot ? withOneMore(spoils.items, actor.loot) : spoils.items,
    },
    vanquished:
      kind.boss && actor.placement ? { ...vanquished, [actor.placement]: true } : vanquished,
  });
}

/** When no foe is aware, the fallen get up, and then everyone has the whole of the experience. */
export function settleUp(turn: Turn, hero: Actor): void {
  if (turn.state.fallen.length > 0) raiseTheFallen(turn, hero.at);
  const { spoils, gold, tally } = turn.state;
  const items = Object.entries(spoils.items);
  if (spoils.gold + spoils.experience + items.length === 0) return;
  turn.update({
    spoils: NO_SPOILS,
    // Those slain by stealth are paid for now, and are no part of the next battle.
    slain: {},
    gold: gold + spoils.gold,
    tally: { ...tally, gold: tally.gold + spoils.gold },
  });
  turn.emit({ type: "spoils", spoils });
  for (const [item, count] of items) gainItem(turn, item, "moved", count);
  for (const member of standingMembers(turn)) gainExperience(turn, member, spoils.experience);
}

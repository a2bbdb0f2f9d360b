import type { Ability } from "../../shared/content/ability";
import { statsSchema } from "../../shared/content/stats";
import { type Actor, newActor } from "../../shared/sim/actor";
import { landHit } from "../../shared/sim/rules/hit";
import type { Setting } from "../../shared/sim/rules/stats";
import { Turn } from "../../shared/sim/turn";
import { totalOf } from "../map/pips";

const DUMMY = "practice dummy";

/** What an ability's first hit does as written, and what it does to a bare dummy in its user's hands. */
export function hitStrength(
  { content, state }: Setting,
  user: Actor,
  ability: Ability,
): { written: number; dealt: number } | undefined {
  const token = ability.tokens.find((each) => each.type === "damage");
  if (token?.kind !== "physical" && token?.kind !== "magical") return undefined;
  const power = typeof token.power === "number" ? token.power : (token.power[0] ?? 0);
  const stats = statsSchema.parse({ health: 999 });
  const dummy = newActor({
    id: DUMMY,
    side: "foe",
    spawnOrder: state.nextSpawn,
    at: user.at,
    stats,
  });
  const turn = Turn.of(content, { ...state, actors: [user, dummy] });
  const [attacker, target] = [turn.actor(user.id), turn.actor(DUMMY)];
  if (!attacker || !target) return undefined;
  landHit(turn, target, {
    kind: token.kind,
    power,
    element: undefined,
    attacker,
    opportunity: false,
  });
  const hurt = turn.events.find((event) => event.type === "hurt");
  return hurt && { written: power, dealt: totalOf(hurt.loss) };
}

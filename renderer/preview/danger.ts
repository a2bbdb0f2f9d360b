import type { GameState } from "../../shared/sim/state";

/** Whether any foe nearby is fighting or searching, seen or not. A battle can end with some still so. */
export function isHunted({ actors }: GameState): boolean {
  return actors.some(({ side, mind }) => side === "foe" && mind.awareness !== "unaware");
}

import type { Content } from "../../shared/content/content";
import { Recent } from "../../shared/recent";
import type { GameState } from "../../shared/sim/state";
import { Vision } from "../../shared/sim/world/vision";

const visions = new Recent<GameState, Vision>(6);

/** One state is drawn many times, and its light and sight are worked out once. */
export function visionOf(content: Content, state: GameState): Vision {
  let vision = visions.get(state);
  if (vision?.content !== content) visions.set(state, (vision = new Vision(content, state)));
  return vision;
}

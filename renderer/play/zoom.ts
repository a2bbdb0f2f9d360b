import type { Content } from "../../shared/content/content";
import type { GameState } from "../../shared/sim/state";
import type { Context } from "../app/context";
import { isTooSpreadOut } from "../map/close-up";

/** About as long as it takes to see that the map has changed, and to hold back a click. */
const SETTLING_STEPS = 24;

/** Whether this battle is shown close up, and how lately the scale of the map has changed. */
export class Zoom {
  /** It is decided once in a battle, so that the view cannot flicker between the two. */
  private fight: "fits" | "too-spread-out" | "asked-for" = "fits";
  private judged: GameState | undefined;
  private shownTile: number | undefined;
  private settling = 0;

  constructor(private readonly context: Context) {}

  get isClose(): boolean {
    return this.context.settings.closeUp && this.fight !== "too-spread-out";
  }

  /** From 1 just after a change of scale that the player did not ask for, down to 0. */
  get unsettled(): number {
    return this.settling / SETTLING_STEPS;
  }

  /** The player's own choice holds, however the fight spreads. */
  choose(closeUp: boolean, inBattle: boolean): void {
    this.context.host.changeSettings({ closeUp });
    if (inBattle) this.fight = "asked-for";
    this.shownTile = undefined;
  }

  /** Takes in a board that is at rest. A battle's last blow is still seen at the battle's scale. */
  judge(content: Content, state: GameState, isFading: boolean): void {
    if (state.mode !== "battle") {
      if (!isFading) this.fight = "fits";
    } else if (state !== this.judged && this.fight === "fits" && isTooSpreadOut(content, state)) {
      this.fight = "too-spread-out";
    }
    this.judged = state;
  }

  /** Notes the size of the tiles on show, and says whether it has just changed. */
  show(tile: number): boolean {
    const changed = this.shownTile !== undefined && tile !== this.shownTile;
    this.shownTile = tile;
    if (changed) this.settling = SETTLING_STEPS;
    return changed;
  }

  /** Lets steps pass, and says whether the view was settling. */
  pass(steps: number): boolean {
    const was = this.settling;
    this.settling = Math.max(0, was - steps);
    return was > 0;
  }
}

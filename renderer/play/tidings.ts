import type { Vision } from "../../shared/sim/world/vision";
import type { LogLine } from "../hud/log";

const LOG_LINES = 500;
/** A notice stays for this many turns, but only one in a battle, where it hides part of the map. */
const NOTICE_TURNS = 6;

/** What the player has been told: the log, and the notices over the map. */
export class Tidings {
  readonly log: LogLine[] = [];
  private notices: readonly LogLine[] = [];
  private noticeTurns = 0;
  private readonly tipsGiven = new Set<string>();
  /** What the playing turn will add to the log once it has been seen. */
  private readonly untold: LogLine[] = [];

  /** Rich text for over the map. */
  get notice(): string | undefined {
    return this.notices.map(({ markup }) => markup).join("\n") || undefined;
  }

  /** A turn has been played. Its lines wait for `tell`, and the notices that it outdates go. */
  hear(lines: readonly LogLine[], now: Vision, isElsewhere: boolean): void {
    if (--this.noticeTurns <= 0 || isElsewhere || now.state.mode === "battle") this.notices = [];
    this.notices = this.notices.filter(({ holds }) => holds?.(now) ?? true);
    this.untold.push(...lines);
  }

  tell(): void {
    const lines = this.untold.splice(0).filter(({ tip }) => !tip || !this.tipsGiven.has(tip));
    for (const { tip } of lines) if (tip) this.tipsGiven.add(tip);
    const notices = lines.filter(({ notice }) => notice);
    if (notices.length > 0) {
      this.notices = notices;
      this.noticeTurns = NOTICE_TURNS;
    }
    this.log.push(...lines);
    this.log.splice(0, this.log.length - LOG_LINES);
  }
}

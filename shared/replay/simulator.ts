import type { Content } from "../content/content";
import { ASSET_KINDS } from "../packs/pack-layout";
import type { Command } from "../sim/command";
import { advance } from "../sim/game/advance";
import { newGame, type Start } from "../sim/game/new-game";
import type { Played, Resolution } from "../sim/resolve";
import type { GameState } from "../sim/state";
import { REPLAY_LIMITS as LIMITS } from "./limits";
import { scrubError } from "./scrub";
import { refuseOver, Unreadable } from "./unreadable";

/** The clock is read once in so many look-ups. */
const CLOCK_EVERY = 1024;

export interface Failure {
  readonly ok: false;
  /** Today's rules refuse the command, throw on it, or go past a limit. */
  readonly cause: "refused" | "error" | "limit";
  readonly detail: string;
}

interface Gauge {
  /** The content's tables, in the order of `KINDS`. */
  readonly tables: readonly unknown[];
  readonly simulator: Simulator;
}

const GAUGE = Symbol("gauge");
const KINDS = [...ASSET_KINDS, "packs" as const];

/** All metered content shares these getters. With its own, each would be a slow dictionary. */
const METERED_KINDS: PropertyDescriptorMap = Object.fromEntries(
  KINDS.map((kind, place) => {
    function get(this: { [GAUGE]: Gauge }): unknown {
      this[GAUGE].simulator.countLookUp();
      return this[GAUGE].tables[place];
    }
    return [kind, { get, enumerable: true }];
  }),
);

/**
 * Runs the rules on content that cannot be trusted. Work is counted in look-ups of the content,
 * which every rule makes as it goes, so no rule needs to know of the limit.
 */
export class Simulator {
  private readonly metered = new WeakMap<Content, Content>();
  private turnWork = 0;
  private stretchWork = 0;
  private stretchMs = 0;
  private turnBegan = 0;

  /** Call on setting out from a keyframe. */
  beginStretch(): void {
    this.stretchWork = this.stretchMs = 0;
  }

  start(rules: Content, start: Start): Played | Failure {
    return this.attempt(() => ({ ok: true, state: newGame(this.meter(rules), start), events: [] }));
  }

  play(rules: Content, state: GameState, command: Command): Played | Failure {
    return this.attempt(() => advance(this.meter(rules), state, command));
  }

  /** Called by metered content. */
  countLookUp(): void {
    if (++this.turnWork % CLOCK_EVERY === 0) this.checkLimits();
  }

  private attempt(run: () => Resolution): Played | Failure {
    this.turnWork = 0;
    this.turnBegan = performance.now();
    try {
      this.checkLimits();
      const result = run();
      if (!result.ok) return { ok: false, cause: "refused", detail: result.refusal.code };
      refuseOver(LIMITS.actors, result.state.actors.length, "actors at once");
      return result;
    } catch (error) {
      const cause = error instanceof Unreadable ? "limit" : "error";
      const detail = scrubError(error instanceof Error ? error.message : String(error));
      return { ok: false, cause, detail };
    } finally {
      this.stretchWork += this.turnWork;
      this.stretchMs += performance.now() - this.turnBegan;
    }
  }

  private checkLimits(): void {
    const { turnWork, stretchWork } = this;
    refuseOver(LIMITS.workPerTurn, turnWork, "units of work in one turn");
    refuseOver(LIMITS.workPerStretch, stretchWork + turnWork, "units of work between keyframes");
    const seconds = (this.stretchMs + performance.now() - this.turnBegan) / 1000;
    refuseOver(LIMITS.secondsPerStretch, seconds, "seconds of work between keyframes");
  }

  private meter(rules: Content): Content {
    const known = this.metered.get(rules);
    if (known) return known;
    const gauge: Gauge = { tables: KINDS.map((kind) => rules[kind]), simulator: this };
    const metered = Object.defineProperties({}, { ...METERED_KINDS, [GAUGE]: { value: gauge } });
    this.metered.set(rules, metered as Content);
    return metered as Content;
  }
}

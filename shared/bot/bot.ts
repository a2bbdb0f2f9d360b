import type { Content } from "../content/content";
import type { Actor } from "../sim/actor";
import { type Command, isAction, WAIT } from "../sim/command";
import { resolve } from "../sim/resolve";
import { type GameState, heroOf } from "../sim/state";
import { usefulCombination } from "./errands";
import { Expert } from "./expert";
import { Novice } from "./novice";
import { Outfit } from "./outfit";
import type { Player } from "./player";
import { Route } from "./route";
import { nextDeal } from "./shopping";
import { bestTalk, repliesTo } from "./talk";

export const SKILLS = ["novice", "expert"] as const;
export type Skill = (typeof SKILLS)[number];

const PLAYERS = { novice: Novice, expert: Expert } satisfies Record<Skill, unknown>;

/** When no foe has been hurt for `after` turns of a fight, it goes on its way for `lasts`. */
const STALEMATE = { after: 14, lasts: 20 };
/** A fight is over after this many turns without one. Stepping in and out of a foe's reach is no end. */
const CALM_TURNS = 2;

/** Plays through the commands that a player has. It knows the map, and the puzzles' answers. */
export class Bot {
  private readonly player: Player;
  private readonly route: Route;
  private readonly outfit: Outfit;
  private foesHealth = 0;
  private fruitless = 0;
  private calm = 0;

  constructor(
    private readonly content: Content,
    skill: Skill,
  ) {
    this.player = new PLAYERS[skill](content);
    this.route = new Route(content, this.player.detours);
    this.outfit = new Outfit(content);
  }

  /** What it does next; nothing once the game is over, or if it can find nothing left to do. */
  next(state: GameState): Command | undefined {
    const { content } = this;
    const hero = heroOf(state);
    if (!hero || state.outcome !== "playing") return undefined;
    if (state.story.line) {
      const replies = repliesTo(state);
      return replies.length > 1 ? bestTalk(content, state).reply : replies[0];
    }
    const command = this.chore(state) ?? this.fight(state, hero) ?? this.goOn(state, hero);
    if (!command) return state.mode === "battle" ? WAIT : undefined;
    // Mostly it is only out of breath.
    return isAction(command) && !resolve(content, state, command).ok ? WAIT : command;
  }

  private chore(state: GameState): Command | undefined {
    if (state.mode === "battle") return undefined;
    return (
      usefulCombination(this.content, state) ??
      this.outfit.betterGear(state) ??
      nextDeal(this.content, state, this.outfit)
    );
  }

  private fight(state: GameState, hero: Actor): Command | undefined {
    const foesHealth = state.actors.reduce(
      (sum, { side, health, armor }) => sum + (side === "foe" ? health + armor : 0),
      state.tally.falls,
    );
    if (foesHealth !== this.foesHealth) {
      this.route.noteCleared(state);
      this.fruitless = 0;
    }
    this.foesHealth = foesHealth;
    const stuck = this.fruitless % (STALEMATE.after + STALEMATE.lasts) >= STALEMATE.after;
    const action = stuck ? undefined : this.player.fight(state, hero);
    this.calm = stuck || action ? 0 : this.calm + 1;
    this.fruitless = this.calm < CALM_TURNS ? this.fruitless + 1 : 0;
    return action;
  }

  private goOn(state: GameState, hero: Actor): Command | undefined {
    const wantsFrom = (trading: string): boolean =>
      nextDeal(this.content, { ...state, trading }, this.outfit) !== undefined;
    const command = this.route.next(state, hero, wantsFrom);
    if (command?.type === "apply" && state.mode === "battle") return WAIT;
    return command && this.player.heed(state, hero, command);
  }
}

/** What a bot with no memory would do. For more than a few turns on a map, keep a `Bot`. */
export function nextCommand(content: Content, state: GameState, skill: Skill): Command | undefined {
  return new Bot(content, skill).next(state);
}

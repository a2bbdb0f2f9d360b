import type { Content } from "../content/content";
import { GEAR_SLOTS } from "../content/gear";
import { type Command, STANCES } from "../sim/command";
import { advance } from "../sim/game/advance";
import { type Direction, DIRECTIONS } from "../sim/geometry";
import { onOffer } from "../sim/items/trade";
import { partyOf } from "../sim/party/members";
import { Dice } from "../sim/random";
import { type GameState, heroOf } from "../sim/state";
import { Bot } from "./bot";
import { choicesIn } from "./choices";
import { repliesTo } from "./talk";

/** A champion who has not won after this many commands never will. */
const LONGEST_QUEST = 10_000;
/** Stats with which no fight is an obstacle. Mana stays, since the way forward must need none. */
const CHAMPION = {
  health: 999,
  stamina: 9,
  attack: 50,
  defence: 50,
  ward: 50,
  speed: 9,
  weight: 9,
};

/** Does random legal things, to find what no sensible player would. */
export class Wanderer {
  private readonly dice: Dice;
  private heading: Direction = "e";

  constructor(
    private readonly content: Content,
    seed: number,
  ) {
    this.dice = new Dice(seed);
  }

  /** The state after one random command that is not refused; nothing once the game is won. */
  step(state: GameState): GameState | undefined {
    while (state.outcome !== "victory") {
      const command = this.pick(this.whims(state));
      const played = command && advance(this.content, state, command);
      if (played?.ok) return played.state;
    }
    return undefined;
  }

  private whims(state: GameState): readonly Command[] {
    if (state.story.line) return repliesTo(state);
    if (state.outcome === "defeat") {
      const heirs = Object.keys(this.content.classes);
      const years = heirs.map((heir): Command => ({ type: "pass-year", class: heir }));
      return [{ type: "wake" }, { type: "wake" }, { type: "rewind" }, ...years];
    }
    const roll = this.dice.roll(20);
    if (roll < 3) return choicesIn(this.content, state);
    if (roll < 5 || (state.trading !== null && roll < 18)) return this.fiddles(state);
    // It keeps going one way for a while, or it would never leave the first room.
    if (roll < 9) this.heading = this.pick(DIRECTIONS) ?? this.heading;
    return [{ type: "move", direction: this.heading }];
  }

  /** Everything that is not walking or fighting, with a random item, member and direction. */
  private fiddles(state: GameState): Command[] {
    const { content } = this;
    const [item = "none", other = "none"] = [0, 1].map(() => this.pick(Object.keys(state.items)));
    const who = this.pick(partyOf(state))?.id ?? "";
    const direction = this.pick(DIRECTIONS) ?? "n";
    const deals = (["buy", "sell", "buy-back"] as const).map((deal): Command => {
      const ware = this.pick(Object.keys(onOffer({ content, state }, deal))) ?? "none";
      return { type: "trade", deal, item: ware, count: 1 };
    });
    return [
      ...deals,
      { type: "use", direction },
      { type: "drop", item, count: state.items[item] ?? 1 },
      { type: "equip", who, item },
      { type: "unequip", who, slot: this.pick(GEAR_SLOTS) ?? "head" },
      { type: "combine", item, with: other },
      { type: "apply", item, direction },
      { type: "show", item },
      { type: "ask" },
      { type: "stance", who, stance: this.pick(STANCES) ?? "hold" },
      { type: "travel", campfire: this.dice.roll(state.campfires.length + 1) },
      { type: "rewind" },
    ];
  }

  private pick<Thing>(things: readonly Thing[]): Thing | undefined {
    return things[this.dice.roll(Math.max(1, things.length))];
  }
}

/**
 * Whether the game can still be won: a hero made too strong to lose any fight walks the rest of it
 * by the real rules. Gives the state in which it finds nothing more to do, if that is no victory.
 */
export function deadEndAfter(content: Content, from: GameState): GameState | undefined {
  const bot = new Bot(content, "novice");
  let state = from;
  for (let given = 0; given < LONGEST_QUEST && state.outcome !== "victory"; given++) {
    state = championed(state);
    const command =
      state.outcome === "defeat" ? ({ type: "wake" } as const) : (recall(state) ?? bot.next(state));
    const played = command && advance(content, state, command);
    if (!played?.ok) break;
    state = played.state;
  }
  return state.outcome === "victory" ? undefined : state;
}

/** A companion told to hold its ground can keep a battle going far behind, until it is called. */
function recall({ actors, story }: GameState): Command | undefined {
  const holding = actors.find(({ side, career }) => side === "ally" && career?.stance === "hold");
  return holding && !story.line ? { type: "stance", who: holding.id, stance: "attack" } : undefined;
}

function championed(state: GameState): GameState {
  const hero = heroOf(state);
  if (!hero || hero.stats.health === CHAMPION.health) return state;
  const champion = { ...hero, health: CHAMPION.health, stats: { ...hero.stats, ...CHAMPION } };
  return { ...state, actors: state.actors.map((actor) => (actor === hero ? champion : actor)) };
}

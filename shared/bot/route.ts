import type { Content } from "../content/content";
import type { Actor } from "../sim/actor";
import type { Command } from "../sim/command";
import { type Point, sameTile, tileKey } from "../sim/geometry";
import type { GameState } from "../sim/state";
import { Turn } from "../sim/turn";
import { wasSeen } from "../sim/world/memory";
import { commandFor, type Errand, errandsAt } from "./errands";
import { chapterOf } from "./progress";
import { foesOf, postOf, quarryAt } from "./quarry";
import { endOfStep, isInTheWay, stepsOf, type Way, waysFrom } from "./ways";

/** How many steps a bot will go out of its way for each thing that the story does not need. */
export interface Detours {
  readonly treasure: number;
  readonly fight: number;
  readonly newCampfire: number;
  /** For each point that a rest would give back. */
  readonly rest: number;
  readonly shop: number;
}

interface Goal {
  readonly way: Way;
  readonly errand?: Errand;
  /** Once it has been reached, this is noted, so that the same thing is not done for ever. */
  readonly note: string;
  /** It is taken at once if it is this near, and otherwise only when nothing better is left. */
  readonly within: number;
  readonly isStory?: boolean;
}

interface Plan {
  readonly goal: Goal;
  readonly steps: readonly Way[];
  readonly madeIn: string;
}

/** Beyond this, what lies in unexplored country comes before going back to someone. */
const STORY_AT_HAND = 50;
/** A foe that has not been caught after this many plans is left alone. */
const MOST_CHASES = 40;

/** Finds the next thing to do on the map, and keeps to the way there while it holds. */
export class Route {
  private plan: Plan | undefined;
  private chapter = "";
  private readonly errands = new Map<string, readonly Errand[]>();
  private readonly done = new Set<string>();
  private readonly chases = new Map<string, number>();

  constructor(
    private readonly content: Content,
    private readonly detours: Detours,
  ) {}

  /** The next step or deed. `wantsFrom` says whether a shop is worth going to. */
  next(state: GameState, hero: Actor, wantsFrom: (shop: string) => boolean): Command | undefined {
    const board = Turn.of(this.content, state);
    const chapter = chapterOf(this.content, state);
    if (chapter !== this.chapter) this.errands.clear();
    this.chapter = chapter;
    const now = `${chapter} ${state.tally.battles} ${state.tally.slain} ${state.tally.rests}`;
    if (this.plan?.madeIn !== now || !this.stepOf(this.plan, board, hero)) {
      const goal = this.nextGoal(board, hero, wantsFrom);
      this.plan = goal && { goal, steps: stepsOf(goal.way), madeIn: now };
    }
    const step = this.plan && this.stepOf(this.plan, board, hero);
    if (!this.plan || !step) return undefined;

    const { errand, way, note } = this.plan.goal;
    if (step === way) {
      this.plan = undefined;
      this.errands.delete(this.keyOf(board, way.to));
      if (errand && errand.deed !== "break" && state.mode !== "battle") this.done.add(note);
      if (errand) return commandFor(errand.deed, hero, step.direction);
    }
    if (isInTheWay(board, step.to)) return commandFor("break", hero, step.direction);
    return { type: "move", direction: step.direction };
  }

  /** Notes the posts that have been cleared, so that those foes are not sought again after a rest. */
  noteCleared(state: GameState): void {
    const held = new Set(foesOf(state).map(postOf));
    for (const post of Object.keys(state.spawned)) if (!held.has(post)) this.done.add(post);
  }

  private stepOf({ steps }: Plan, board: Turn, hero: Actor): Way | undefined {
    const step = steps.find(({ from }) => sameTile(from, hero.at));
    const end = step && endOfStep(board, step.from, step.direction);
    return end && sameTile(end, step.to) ? step : undefined;
  }

  private nextGoal(
    board: Turn,
    hero: Actor,
    wantsFrom: (shop: string) => boolean,
  ): Goal | undefined {
    const foes = foesOf(board.state);
    let goingBack: Goal | undefined;
    let farBehind: Goal | undefined;
    let lastResort: Goal | undefined;
    for (const way of waysFrom(board, hero.at)) {
      const goals = [
        ...this.tripsTo(board, foes, way),
        ...this.deedsAt(board, hero, way, wantsFrom),
      ];
      for (const goal of goals) {
        if (this.done.has(goal.note)) continue;
        const isNew = goal.isStory && !wasSeen(board.atlas, board.state.memory, way.to);
        if (liesBehind(board, way.to)) {
          if (goal.isStory) farBehind ??= goal;
        } else if (way.cost <= goal.within || isNew) return this.chosen(goal);
        else if (goal.isStory) goingBack ??= goal;
        if (goal.errand?.purpose !== "rest") lastResort ??= goal;
      }
    }
    const goal = goingBack ?? farBehind ?? lastResort;
    return goal && this.chosen(goal);
  }

  private chosen(goal: Goal): Goal {
    if (goal.errand) return goal;
    const chases = (this.chases.get(goal.note) ?? 0) + 1;
    this.chases.set(goal.note, chases);
    if (chases >= MOST_CHASES) this.done.add(goal.note);
    return goal;
  }

  /** What is gained just by going to a tile: a fight, a dropped pack, or a place with a scene. */
  private tripsTo(board: Turn, foes: readonly Actor[], way: Way): Goal[] {
    const { content, state } = board;
    const quarry = quarryAt(board, foes, way.to);
    if (quarry?.matters)
      return [
        { way, note: `${quarry.post} ${this.chapter}`, within: STORY_AT_HAND, isStory: true },
      ];
    if (quarry) return [{ way, note: quarry.post, within: this.detours.fight }];
    const tile = tileKey(way.to);
    if (state.piles[tile]) return [{ way, note: `pile ${tile}`, within: this.detours.treasure }];
    const region = board.atlas.regionIdAt(way.to);
    if (region === undefined || state.visits[region]) return [];
    const hasScene = Object.values(content.triggers).some(
      (trigger) => trigger.on === "enter" && trigger.region === region,
    );
    return hasScene ? [{ way, note: `${region} ${this.chapter}`, within: 0 }] : [];
  }

  private deedsAt(
    board: Turn,
    hero: Actor,
    way: Way,
    wantsFrom: (shop: string) => boolean,
  ): Goal[] {
    if (!board.cellAt(way.to).prop) return [];
    const key = this.keyOf(board, way.to);
    const errands = this.errands.get(key) ?? errandsAt(board, way);
    this.errands.set(key, errands);
    return errands
      .filter(({ shop }) => shop === undefined || wantsFrom(shop))
      .map((errand) => ({
        way,
        errand,
        isStory: errand.purpose === "story",
        note: `${key} ${JSON.stringify(errand.deed)} ${this.chapter} ${hero.career?.level}`,
        within: this.reachOf(errand, board.state, hero, way.to),
      }));
  }

  private reachOf({ purpose }: Errand, state: GameState, hero: Actor, at: Point): number {
    const { treasure, shop, newCampfire, rest } = this.detours;
    if (purpose !== "rest")
      return { story: STORY_AT_HAND, treasure, trade: shop, novelty: 0 }[purpose];
    const { health, armor, mana } = hero.stats;
    const missing = health - hero.health + armor - hero.armor + (mana - hero.mana) / 2;
    const isNew = !state.campfires.some((campfire) => sameTile(campfire.at, at));
    return missing * rest + (isNew ? newCampfire : 0);
  }

  private keyOf(board: Turn, at: Point): string {
    return `${tileKey(at)} ${board.cellAt(at).prop?.kind}`;
  }
}

/** Whether a tile is in an earlier region than the hero's. One detour there leads to the next, and the next. */
function liesBehind({ atlas, state }: Turn, at: Point): boolean {
  const inOrderMet = Object.keys(state.visits);
  const there = inOrderMet.indexOf(atlas.regionIdAt(at) ?? "");
  return there >= 0 && there < inOrderMet.indexOf(state.region ?? "");
}

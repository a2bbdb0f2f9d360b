import type { Content } from "../content/content";
import { type Actor, copyActor, isAlive, isUnchanged, type LiveActor } from "./actor";
import type { GameEvent } from "./events";
import { type Point, sameTile, tileNumber } from "./geometry";
import type { GameState } from "./state";
import { withParts } from "./with-parts";
import { type Atlas, atlasOf } from "./world/atlas";
import { type Cell, type CellChange, cellAt, changed, withChange } from "./world/cell";

/**
 * The working copy on which rules are played. It copies an actor when a rule first asks for it and
 * replaces any other part that changes, so the state that it began from is never touched.
 */
export class Turn {
  readonly events: GameEvent[] = [];
  /** The actors that have not had their slot, in turn order. */
  pending: readonly string[] = [];
  /** Whose slot it is. */
  acting: string | null = null;
  /** Who has landed or taken a hit this turn. */
  roused: readonly string[] = [];
  /** How many hooks have run in this slot, and how deep in hooks the rules now are. */
  hooksRun = 0;
  hookDepth = 0;

  private readonly actors: Actor[];
  /** A fork's changes to tiles. It is thrown away, so they need not be filed in the state. */
  private sketch: Map<number, Cell> | undefined;
  private isFork = false;

  private constructor(
    readonly content: Content,
    /** Everything but the actors, which are read through this class. */
    public state: GameState,
    public atlas: Atlas,
    private readonly originals: readonly Actor[],
  ) {
    this.actors = originals.slice();
  }

  static of(content: Content, state: GameState): Turn {
    return new Turn(content, state, atlasOf(content, state), state.actors);
  }

  /** A copy to try something on. It is good only until this turn next changes, and never ends. */
  fork(): Turn {
    const fork = new Turn(this.content, this.state, this.atlas, this.actors);
    fork.pending = this.pending;
    fork.acting = this.acting;
    fork.isFork = true;
    fork.sketch = this.sketch && new Map(this.sketch);
    return fork;
  }

  /** Every actor, this turn's dead included, for reading only. */
  get everyone(): readonly Actor[] {
    return this.actors;
  }

  actor(id: string): LiveActor | undefined {
    return this.live(this.actors.findIndex((actor) => actor.id === id && isAlive(actor)));
  }

  actorAt(at: Point): LiveActor | undefined {
    return this.live(this.actors.findIndex((actor) => sameTile(actor.at, at) && isAlive(actor)));
  }

  hero(): LiveActor | undefined {
    return this.live(this.actors.findIndex((actor) => actor.side === "hero" && isAlive(actor)));
  }

  isOccupied(at: Point): boolean {
    return this.actors.some((actor) => sameTile(actor.at, at) && isAlive(actor));
  }

  add(actor: Actor): void {
    this.actors.push(copyActor(actor));
    this.events.push({ type: "spawn", actor });
  }

  cellAt(at: Point): Cell {
    return this.sketch?.get(tileNumber(at)) ?? cellAt(this.atlas, this.state.changes, at);
  }

  changeCell(at: Point, change: CellChange): void {
    const was = this.cellAt(at);
    this.events.push({ type: "cell", at, was, change });
    if (this.isFork) (this.sketch ??= new Map()).set(tileNumber(at), changed(was, change));
    else this.update({ changes: withChange(this.atlas, this.state.changes, at, change) });
  }

  update(parts: Partial<GameState>): void {
    this.state = withParts(this.state, parts);
    if (parts.switches) this.atlas = atlasOf(this.content, this.state);
  }

  emit(event: GameEvent): void {
    this.events.push(event);
  }

  /** The state as it now stands. It shares the live actors, so the turn ends here. */
  finish(): GameState {
    // Most actors only stand about, and one that is the same object need not be hashed again.
    const actors = this.actors.map((actor, index) => {
      const original = this.originals[index];
      return original && isUnchanged(actor, original) ? original : actor;
    });
    return withParts(this.state, { actors: actors.filter(isAlive) });
  }

  private live(index: number): LiveActor | undefined {
    if (index < 0) return undefined;
    const actor = this.actors[index];
    if (actor && actor === this.originals[index]) this.actors[index] = copyActor(actor);
    return this.actors[index];
  }
}

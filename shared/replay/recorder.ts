import { strToU8 } from "fflate";
import type { Content } from "../content/content";
import { FORMAT } from "../save/migrations";
import { type Command, commandSchema } from "../sim/command";
import { type Start, startSchema } from "../sim/game/new-game";
import type { Played } from "../sim/resolve";
import type { GameState } from "../sim/state";
import { hashState } from "./hash";
import { REPLAY_LIMITS } from "./limits";
import { LogWriter, type Recording } from "./log-writer";
import { type Mark, markSchema, marksOnReaching } from "./marks";
import { digestChanges, LIVELIEST_PARTS } from "./parts";
import type { Jump } from "./replay";
import { rulesChecksum, stripToRules } from "./rules";
import { scrubError } from "./scrub";
import { buildSchema, readSitting, runIdSchema, type Sitting } from "./sitting";
import { ByteReader, joinBytes, startsWith, uint32 } from "./wire/bytes";
import { deltaBetween } from "./wire/delta";
import { jsonBytes } from "./wire/json";
import { RECORD, scanLog } from "./wire/records";
import { foldRewind } from "./wire/snapshot";
import { withoutPlainKeys } from "./wire/text-keys";
import { encodeTurn } from "./wire/turn-record";
import { PackingWindow } from "./wire/window";

/** Keyframes come every 100 turns, and sooner in a crowd, where seeking costs more by the turn. */
const KEYFRAME_EFFORT = 1200;
const LEAST_EFFORT = 12;

interface Setting extends Recording {
  readonly build: string;
  readonly content: Content;
  readonly state: GameState;
}

/** Writes a run's log as it is played. Each call hands the sink whole records, once. */
export class Recorder {
  private content: Content;
  private state: GameState;
  private lastRules: unknown;
  private lastSnapshot: object | undefined;
  private effort = 0;
  private readonly commands = new Map<string, number>();
  private readonly parts: string[] = [];
  private readonly window = new PackingWindow();

  private constructor(
    private readonly writer: LogWriter,
    private readonly sitting: Sitting,
    { content, state }: Setting,
    private lastChecksum?: number,
  ) {
    this.content = content;
    this.state = state;
    writer.add("sitting", jsonBytes(sitting));
  }

  /** Begins a run. Give the `start` if the state came from `newGame`. */
  static begin(setting: Setting & { readonly run: string; readonly start?: Start }): Recorder {
    const sitting = {
      format: FORMAT,
      run: runIdSchema.parse(setting.run),
      build: buildSchema.parse(setting.build),
      start: setting.start ? startSchema.parse(setting.start) : null,
    };
    const recorder = new Recorder(new LogWriter(setting), sitting, setting);
    recorder.jump("start", setting.state);
    return recorder;
  }

  /**
   * Carries on a run's log from a loaded save's state. The sink gets only what is new. If `current`
   * is already writing that log, it goes on doing so, in far fewer bytes.
   */
  static resume(setting: Setting & { readonly log: Uint8Array }, current?: Recorder): Recorder {
    if (current && startsWith(current.log, setting.log)) {
      current.content = setting.content;
      current.load(setting.state);
      return current;
    }
    const { records, wholeBytes } = scanLog(setting.log);
    const build = buildSchema.parse(setting.build);
    const sitting = { ...readSitting(records[0]), format: FORMAT, build, start: null };
    const rules = records.findLast(({ kind }) => kind === RECORD.rules);
    const writer = new LogWriter(setting, {
      log: setting.log.slice(0, wholeBytes),
      playTime: records.at(-1)?.playTime ?? 0,
    });
    const lastChecksum = rules && new ByteReader(rules.body).uint32();
    const recorder = new Recorder(writer, sitting, setting, lastChecksum);
    recorder.jump("load", setting.state);
    return recorder;
  }

  get run(): string {
    return this.sitting.run;
  }

  /** The whole log so far, which is a replay file. */
  get log(): Uint8Array {
    return this.writer.log;
  }

  /** In milliseconds, over the whole run. */
  get playTime(): number {
    return this.writer.playTime;
  }

  /** Call with each command that `advance` accepted, and what it returned. */
  command(command: Command, { state, events }: Played): void {
    const digests = digestChanges(this.state, state);
    if (this.parts.length === 0) this.numberParts(LIVELIEST_PARTS);
    this.numberParts(digests.keys());
    const turn = encodeTurn(this.numberOf(command), hashState(state), digests, this.parts);
    this.writer.add("turn", turn);
    this.effort += Math.max(LEAST_EFFORT, state.actors.length);
    if (this.effort >= KEYFRAME_EFFORT)
      this.writer.add("keyframe", this.window.pack(this.snapshot(state)));
    const marks = marksOnReaching(state, this.state, events);
    this.state = state;
    this.mark(...marks);
  }

  /** The game went to another state of this run without a command. */
  load(state: GameState): void {
    this.jump("load", state);
  }

  /** The content was edited or reloaded, and play goes on from `state`. */
  changeContent(content: Content, state: GameState): void {
    this.content = content;
    this.jump("content", state);
  }

  note(comment: string): void {
    this.mark({ type: "note", comment: comment.slice(0, REPLAY_LIMITS.commentLength) });
  }

  /** `about` names the prompt, such as "death". A rating runs from 1 to 5. */
  feedback(about: string, rating: number | null, typed: string): void {
    const comment = typed.slice(0, REPLAY_LIMITS.commentLength);
    this.mark({ type: "feedback", about, rating, comment });
  }

  crash(error: string): void {
    this.mark({ type: "crash", error: scrubError(error) });
  }

  /** The player left the run, for the title screen or the desktop. */
  quit(): void {
    this.mark({ type: "quit" });
  }

  private numberParts(parts: Iterable<string>): void {
    for (const part of parts) {
      if (this.parts.includes(part)) continue;
      this.parts.push(part);
      this.writer.add("newPart", strToU8(part));
    }
  }

  private numberOf(command: Command): number {
    const json = JSON.stringify(command);
    const number = this.commands.get(json) ?? this.commands.size;
    if (number === this.commands.size) {
      this.writer.add("newCommand", this.window.pack(commandSchema.parse(command)));
      this.commands.set(json, number);
    }
    return number;
  }

  private jump(why: Jump["type"], state: GameState): void {
    const sum = rulesChecksum(this.content);
    if (sum !== this.lastChecksum) {
      const rules = withoutPlainKeys(stripToRules(this.content));
      const delta = this.window.pack(deltaBetween(this.lastRules, rules));
      this.writer.add("rules", joinBytes([uint32(sum), delta]));
      this.lastRules = rules;
      this.lastChecksum = sum;
    }
    this.writer.add("jump", this.window.pack({ why, state: this.snapshot(state) }));
    this.state = state;
    this.mark(...(why === "content" ? [] : marksOnReaching(state)));
  }

  private snapshot(state: GameState): unknown {
    const snapshot = foldRewind(state);
    const delta = deltaBetween(this.lastSnapshot, snapshot);
    this.lastSnapshot = snapshot;
    this.effort = 0;
    return delta;
  }

  private mark(...marks: Mark[]): void {
    for (const mark of marks) this.writer.add("mark", this.window.pack(markSchema.parse(mark)));
    this.writer.flush();
  }
}

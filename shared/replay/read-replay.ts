import { strFromU8 } from "fflate";
import * as z from "zod";
import type { Content } from "../content/content";
import { migrate } from "../save/migrations";
import { parseState } from "../save/state-schema";
import { type Command, commandSchema } from "../sim/command";
import type { GameState } from "../sim/state";
import { hashState } from "./hash";
import { REPLAY_LIMITS as LIMITS } from "./limits";
import { markSchema } from "./marks";
import type { PlacedMark, Replay, Step } from "./replay";
import { parseRules } from "./rules";
import { readSitting, type Sitting } from "./sitting";
import { parseStored, refuseOver, Unreadable } from "./unreadable";
import { CutShort } from "./wire/bytes";
import { applyDelta } from "./wire/delta";
import { countValues, parseJson } from "./wire/json";
import { type LogRecord, RECORD, scanLog } from "./wire/records";
import { unfoldRewind } from "./wire/snapshot";
import { withPlainKeys } from "./wire/text-keys";
import { decodeTurn } from "./wire/turn-record";
import { PackingWindow } from "./wire/window";

const CHECKSUM_BYTES = 4;
const MAX_PARTS = 1000;

const partSchema = z.string().regex(/^[\w.[\]]{1,100}$/);
const jumpSchema = z.strictObject({
  why: z.enum(["start", "load", "content"]),
  state: z.unknown(),
});

/** Turns records into steps and marks, one after another. */
class Reading {
  readonly builds = new Set<string>();
  readonly steps: Step[] = [];
  readonly marks: PlacedMark[] = [];
  private commands: Command[] = [];
  private parts: string[] = [];
  private window = new PackingWindow();
  private rules: Content | undefined;
  /** As written, before any migration, since that is what the next delta changes. */
  private writtenRules: unknown;
  private writtenState: unknown;
  private lastState: GameState | undefined;
  private sinceKeyframe = 0;
  private unpackedBytes = 0;
  private values = 0;

  constructor(private sitting: Sitting) {}

  read(record: LogRecord): void {
    const { kind, body, playTime } = record;
    switch (kind) {
      case RECORD.sitting:
        return this.sit(readSitting(record));
      case RECORD.rules:
        this.writtenRules = applyDelta(this.writtenRules, this.json(body.subarray(CHECKSUM_BYTES)));
        this.count(this.writtenRules);
        this.rules = parseRules(
          migrate("rules", withPlainKeys(this.writtenRules), this.sitting.format),
        );
        return;
      case RECORD.jump: {
        const { why, state } = parseStored(jumpSchema, this.json(body), "jump");
        const keyframe = this.snapshot(state);
        const hash = hashState(keyframe);
        this.steps.push({ type: why, keyframe, hash, rules: this.rulesNow(), playTime });
        return;
      }
      case RECORD.keyframe: {
        const step = this.steps.pop();
        if (step?.type !== "command") throw new Unreadable("damaged", "it follows no command");
        this.steps.push({ ...step, keyframe: this.snapshot(this.json(body)) });
        return;
      }
      case RECORD.newCommand: {
        const command = migrate("command", this.json(body), this.sitting.format);
        this.commands.push(parseStored(commandSchema, command, "command"));
        return;
      }
      case RECORD.newPart:
        this.parts.push(parseStored(partSchema, strFromU8(body), "part"));
        return refuseOver(MAX_PARTS, this.parts.length, "parts in its state");
      case RECORD.turn:
        return this.turn(record);
      case RECORD.mark: {
        const mark = parseStored(markSchema, this.json(body), "mark");
        this.marks.push({ ...mark, turn: Math.max(0, this.steps.length - 1), playTime });
        return refuseOver(LIMITS.marks, this.marks.length, "marks");
      }
      default:
        throw new Unreadable("damaged", `there is no kind of record numbered ${kind}`);
    }
  }

  private sit(sitting: Sitting): void {
    if (sitting.run !== this.sitting.run) throw new Unreadable("damaged", "it is of another run");
    this.sitting = sitting;
    this.builds.add(sitting.build);
    this.commands = [];
    this.parts = [];
    this.window = new PackingWindow();
  }

  private turn({ body, playTime }: LogRecord): void {
    const { command: number, hash, digests } = decodeTurn(body, this.parts);
    const command = this.commands[number];
    if (!command) throw new Unreadable("damaged", `no command has the number ${number}`);
    refuseOver(LIMITS.turnsBetweenKeyframes, ++this.sinceKeyframe, "turns without a keyframe");
    this.steps.push({ type: "command", command, hash, digests, rules: this.rulesNow(), playTime });
  }

  private rulesNow(): Content {
    if (!this.rules) throw new Unreadable("damaged", "it comes before any rules");
    return this.rules;
  }

  private snapshot(delta: unknown): GameState {
    this.sinceKeyframe = 0;
    this.writtenState = applyDelta(this.writtenState, delta);
    const written = unfoldRewind(this.writtenState);
    this.count(written);
    const state = parseState(migrate("state", written, this.sitting.format), this.lastState);
    this.lastState = state;
    refuseOver(LIMITS.actors, (state.rewind.to ?? state).actors.length, "actors at once");
    refuseOver(LIMITS.actors, state.actors.length, "actors at once");
    return state;
  }

  /** A small delta can stand for a large value, so it is the value that counts. */
  private count(value: unknown): void {
    refuseOver(LIMITS.allValues, (this.values += countValues(value)), "values in all");
  }

  private json(packed: Uint8Array): unknown {
    const bytes = this.window.unpack(packed);
    refuseOver(LIMITS.unpackedBytes, (this.unpackedBytes += bytes.length), "bytes, unpacked");
    return parseJson(bytes);
  }
}

/** Reads and checks a replay, without simulating it. Throws only `Unreadable`. */
export function readReplay(bytes: Uint8Array): Replay {
  refuseOver(LIMITS.fileBytes, bytes.length, "bytes");
  const { records, wholeBytes } = scanLog(bytes, LIMITS.records);
  const header = readSitting(records[0]);
  const reading = new Reading(header);
  for (const record of records) {
    try {
      reading.read(record);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      throw new Unreadable(error.flaw, `the record at byte ${record.offset}: ${error.message}`);
    }
  }
  const [first, ...rest] = reading.steps;
  if (!first) throw new CutShort();
  if (first.type !== "start") throw new Unreadable("damaged", "it has no starting state");
  return {
    run: header.run,
    builds: [...reading.builds],
    start: header.start,
    steps: [first, ...rest],
    marks: reading.marks,
    playTime: records.at(-1)?.playTime ?? 0,
    wholeBytes,
    cut: wholeBytes < bytes.length,
  };
}

import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { Playback } from "../../shared/replay/playback";
import { readReplay } from "../../shared/replay/read-replay";
import { type Figure, inProportion, withinBudget } from "./benchmark";
import { COMMANDS_IN_AN_HOUR, recordHours } from "./hour-of-play";
import { timeBestOf } from "./stopwatch";
import type { Verification } from "./verifier";

const TURNS_A_SECOND = 3000;
const SEEK_MICROSECONDS = 100_000;
const KILOBYTES_AN_HOUR = 300;
const TRIES = 3;
/** The engine is still compiling the rules during the first two or three. */
const VERIFY_TRIES = 5;

let hour: Uint8Array | undefined;

function hourOfPlay(): Uint8Array {
  return (hour ??= recordHours(1));
}

/**
 * In a thread of its own, as in the collector. Here the engine has tuned the rules' code to the
 * bots and the editor, which a verifier never runs.
 */
async function timeToVerify(log: Uint8Array, tries: number, warmUp?: Uint8Array): Promise<number> {
  const workerData: Verification = { log, tries, warmUp };
  const verifier = new Worker(new URL("bench/verifier.mjs", import.meta.url), { workerData });
  const [time] = await once(verifier, "message");
  return time;
}

export async function replayVerify(): Promise<Figure> {
  const turn = (await timeToVerify(hourOfPlay(), VERIFY_TRIES)) / COMMANDS_IN_AN_HOUR;
  return withinBudget(turn, 1_000_000 / TURNS_A_SECOND);
}

export async function replayTenfold(): Promise<Figure> {
  const usual = await timeToVerify(hourOfPlay(), TRIES);
  return inProportion(await timeToVerify(recordHours(10), 1, hourOfPlay()), usual, "one hour");
}

/** The slowest seek of all: to the far end of each stretch between keyframes, with nothing cached. */
export function replaySeek(): Figure {
  const replay = readReplay(hourOfPlay());
  const ends = replay.steps.flatMap(({ keyframe }, turn) => (keyframe ? turn : []));
  const times = [...ends, Infinity].map((turn) =>
    timeBestOf(TRIES, () => new Playback(replay).at(turn)),
  );
  return withinBudget(Math.max(...times), SEEK_MICROSECONDS);
}

export function replaySize(): Figure {
  return { ...withinBudget(hourOfPlay().length / 1000, KILOBYTES_AN_HOUR), unit: "kB" };
}

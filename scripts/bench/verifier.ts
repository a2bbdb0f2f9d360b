// A thread that times a replay's verification, from the file's bytes to the verdict.
import { parentPort, workerData } from "node:worker_threads";
import { readReplay } from "../../shared/replay/read-replay";
import { verify } from "../../shared/replay/verify";
import { timeBestOf } from "./stopwatch";

export interface Verification {
  readonly log: Uint8Array;
  readonly tries: number;
  /** Verified twice beforehand, so that a single try meets code as compiled as a third would. */
  readonly warmUp: Uint8Array | undefined;
}

function check(log: Uint8Array): void {
  if (!verify(readReplay(log)).ok) throw new Error("The replay does not verify");
}

const { log, tries, warmUp } = workerData as Verification;
if (warmUp) [warmUp, warmUp].forEach(check);
parentPort?.postMessage(timeBestOf(tries, () => check(log)));

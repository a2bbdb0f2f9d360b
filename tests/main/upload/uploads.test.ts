import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { RunLogs } from "../../../main/replays/run-logs";
import { backOff, PACE } from "../../../main/upload/courier";
import { parseDestination } from "../../../main/upload/destination";
import { retryAfterMs } from "../../../main/upload/send";
import { Uploads } from "../../../main/upload/uploads";
import { ensureBuilt } from "../../../scripts/build/ensure-built.mjs";
import { markSchema } from "../../../shared/replay/marks";
import { readReplay } from "../../../shared/replay/read-replay";
import { readSitting } from "../../../shared/replay/sitting";
import { RECORD, scanLog } from "../../../shared/replay/wire/records";
import { SENT_FIELDS } from "../../../shared/upload/fields";
import { openCollector, runId } from "../../support/collector";
import { RecordedGame } from "../../support/runs";
import { temporaryFolder } from "../../temporary-folder";

const QUICK = { soon: 0, routine: 0, timeout: 60_000, firstRetry: 5, lastRetry: 20 };
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000, interval: 10 });

beforeAll(() => ensureBuilt(["cli"]));

/** A stand-in for the collector. Each of `replies` answers one request, and it accepts the rest. */
async function openServer(...replies: ((response: http.ServerResponse) => void)[]) {
  const heard = [];
  const server = http.createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray().catch(() => []));
    if (body.length === 0) return;
    const { run } = readSitting(scanLog(body).records[0]);
    heard.push({ run, body, url: request.url, headers: request.headers, at: Date.now() });
    const receipt = JSON.stringify({ run, bytes: body.length, result: "created" });
    (replies.shift() ?? (() => response.end(receipt)))(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const runs = () => [...new Set(heard.map(({ run }) => parseInt(run, 16)))];
  return { url: `http://127.0.0.1:${server.address().port}`, heard, runs };
}

function startGame(url: string, dir = temporaryFolder(), pace = QUICK) {
  const logs = new RunLogs(path.join(dir, "replays"));
  const uploads = new Uploads(path.join(dir, "uploads"), parseDestination(url)!, logs, pace);
  onTestFinished(() => uploads.stop());
  const play = (number: number) => {
    const run = runId(number);
    const sink = (bytes: Uint8Array, offset: number) => {
      logs.append(run, offset, bytes);
      uploads.recorded(run, offset, bytes);
    };
    return new RecordedGame({ run, sink }).bot(2);
  };
  return { dir, uploads, play, consentFile: path.join(dir, "uploads", "consent.json") };
}

/** Lets an hour pass for the game, and counts the requests that it begins. */
async function requestsDuring(play: () => void) {
  const request = vi.spyOn(http, "request");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  try {
    play();
    await vi.advanceTimersByTimeAsync(3600_000);
    // The module that sends is loaded only when it is first needed.
    await vi.dynamicImportSettled();
    return request.mock.calls.length;
  } finally {
    vi.useRealTimers();
    request.mockRestore();
  }
}

describe("consent", () => {
  test("U1: nothing leaves before the notice is answered", async () => {
    const { url } = await openServer();
    const { uploads, play } = startGame(url);
    expect(await requestsDuring(() => play(1))).toBe(0);
    expect(await requestsDuring(() => uploads.choose(true))).toBeGreaterThan(0);
  });

  test("U1: opting out empties the queue, and nothing from before is ever sent", async () => {
    const { url, runs } = await openServer();
    const { uploads, play, dir } = startGame(url);
    uploads.choose(true);
    const queued = play(1);
    uploads.choose(false);
    expect(fs.readdirSync(path.join(dir, "uploads"))).toEqual(["consent.json"]);
    const optedOut = play(2);
    uploads.choose(true);
    queued.bot(2);
    optedOut.bot(2);
    play(3);
    await eventually(runs).toEqual([3]);
    uploads.stop();
    startGame(url, dir).play(4);
    await eventually(runs).toEqual([3, 4]);
  });

  test("U3: an opted-out game makes no request, then or after a restart", async () => {
    const { url } = await openServer();
    const { uploads, play, dir } = startGame(url);
    uploads.choose(false);
    expect(await requestsDuring(() => play(1).recorder.quit())).toBe(0);
    expect(await requestsDuring(() => startGame(url, dir).play(2))).toBe(0);
  });

  test.each(["", "\0\0\0\0", '{"format":1,"upload":"true"}', '{"format":2,"upload":true}'])(
    "S10: unreadable consent, %j, means no upload",
    async (text) => {
      const { url } = await openServer();
      const { uploads, play, dir, consentFile } = startGame(url);
      uploads.choose(true);
      play(1);
      uploads.stop();
      fs.writeFileSync(consentFile, text);
      expect(await requestsDuring(() => startGame(url, dir).play(2))).toBe(0);
      expect(startGame(url, dir).uploads.status.consent).toBe("off");
    },
  );

  test("a yes holds only for the collector and the list that were shown", async () => {
    const [one, other] = [await openServer(), await openServer()];
    const { uploads, dir, consentFile } = startGame(one.url);
    uploads.choose(true);
    expect(startGame(one.url, dir).uploads.status.consent).toBe("on");
    expect(startGame(other.url, dir).uploads.status.consent).toBe("unasked");
    fs.writeFileSync(consentFile, fs.readFileSync(consentFile, "utf8").replace('"crash"', '"x"'));
    expect(startGame(one.url, dir).uploads.status.consent).toBe("unasked");
  });

  test("U2: the notice has a line for all that a request can hold, and no other", async () => {
    const { url, heard } = await openServer();
    const { uploads, play, dir } = startGame(url);
    uploads.choose(true);
    const game = play(1);
    game.recorder.crash(`Error: cannot open ${path.join(os.homedir(), "ann", "x.json")}`);
    await eventually(() => heard.length).toBe(1);
    const [{ body, headers, url: route }] = heard;
    expect(route).toBe("/api/runs");
    expect(new Uint8Array(body)).toEqual(game.log);
    const plumbing = ["host", "connection", "content-type", "content-length"];
    const held = [
      ...Object.keys(headers).filter((name) => !plumbing.includes(name)),
      ...Object.keys(readSitting(scanLog(body).records[0])),
      ...Object.keys(RECORD).filter((kind) => kind !== "sitting" && kind !== "mark"),
      ...markSchema.options.map(({ shape }) => shape.type.value),
    ];
    const listed = {
      run: ["emberholt-owner", "run"],
      build: ["format", "build", "rules"],
      play: ["start", "keyframe", "newCommand", "newPart", "turn"],
      events: ["jump", "region", "battle", "battle-end", "death", "victory", "cheat", "quit"],
      feedback: ["note", "feedback"],
      crash: ["crash"],
    };
    expect(Object.keys(listed)).toEqual(Object.keys(SENT_FIELDS));
    expect(held.sort()).toEqual(Object.values(listed).flat().sort());
    const replay = readReplay(body);
    expect(replay.marks.at(-1).error).toBe("Error: cannot open <path>");
    expect(JSON.stringify(replay)).not.toContain(dir);
  });
});

describe("delivery", () => {
  test("a run in progress arrives, and an abandoned one's end at the next start", async () => {
    const { url, stored, post } = await openCollector();
    const { uploads, play, dir } = startGame(url);
    uploads.choose(true);
    const game = play(1);
    const length = async () => (await stored(runId(1))).length;
    await eventually(length).toBe(game.log.length);
    await eventually(length).toBe(game.bot(2).log.length);
    uploads.stop();
    game.bot(2);
    startGame(url, dir);
    await eventually(length).toBe(game.log.length);
    expect((await post(game.bot(1).log)).json.error).toBe("not-yours");
  });

  test("tries again after an error, a cut line, a log-in page and an unfollowed redirect", async () => {
    const elsewhere = await openServer();
    const { url, heard } = await openServer(
      (response) => response.writeHead(500).end(),
      (response) => response.destroy(),
      (response) => response.end("<html>Welcome to the hotel</html>"),
      (response) => response.writeHead(307, { location: `${elsewhere.url}/api/runs` }).end(),
    );
    const { uploads, play } = startGame(url);
    uploads.choose(true);
    play(1);
    await eventually(() => heard.length).toBe(5);
    expect(elsewhere.heard).toEqual([]);
  });

  test("gives up on a server that never answers, and tries again", async () => {
    const { url, heard } = await openServer(() => undefined);
    const { uploads, play } = startGame(url, undefined, { ...QUICK, timeout: 1 });
    uploads.choose(true);
    play(1);
    await eventually(() => heard.length).toBeGreaterThan(1);
  });

  test("stopping breaks off a request at once", async () => {
    let closed = false;
    const { url, heard } = await openServer((reply) => reply.on("close", () => (closed = true)));
    const { uploads, play } = startGame(url, undefined, { ...QUICK, timeout: 3600_000 });
    uploads.choose(true);
    play(1);
    await eventually(() => heard.length).toBe(1);
    uploads.stop();
    await eventually(() => closed).toBe(true);
  });

  test("honours Retry-After, across a restart too", async () => {
    const wait = (seconds: number) => (response: http.ServerResponse) =>
      response.writeHead(429, { "retry-after": seconds }).end();
    const { url, heard } = await openServer(wait(1), wait(7200));
    const { uploads, play, dir } = startGame(url);
    uploads.choose(true);
    play(1);
    const hold = () => Number(fs.readFileSync(path.join(dir, "uploads/queue/not-before"), "utf8"));
    await eventually(hold).toBeGreaterThan(Date.now() + 3600_000);
    expect(heard[1].at - heard[0].at).toBeGreaterThan(950);
    uploads.stop();
    expect(await requestsDuring(() => startGame(url, dir).play(2))).toBe(0);
  });

  test("a run that is refused for good is dropped, and holds up no other", async () => {
    const refusal = JSON.stringify({ error: "diverges", message: "No" });
    const { url, heard, runs } = await openServer((reply) => reply.writeHead(409).end(refusal));
    const { uploads, play } = startGame(url);
    uploads.choose(true);
    const refused = play(1);
    play(2);
    await eventually(runs).toEqual([1, 2]);
    refused.bot(1);
    play(3);
    await eventually(runs).toEqual([1, 2, 3]);
    expect(heard).toHaveLength(3);
  });

  test("backs off to five minutes, and reads Retry-After as seconds or a date", () => {
    const pauses = [1, 2, 3, 5000].map((failures) => backOff(PACE, failures, 0));
    expect(pauses).toEqual([2000, 4000, 8000, 300_000]);
    const waits = ["90", new Date(60_000).toUTCString(), "soon", undefined];
    expect(waits.map((header) => retryAfterMs(header, 0))).toEqual([90_000, 60_000, 0, 0]);
  });
});

test("an address is HTTPS, or HTTP on loopback", () => {
  const urlOf = (address: string) => parseDestination(address)?.url.href;
  expect(urlOf(" ")).toBeUndefined();
  expect(urlOf("https://qa.example/play/ ")).toBe("https://qa.example/play/api/runs");
  expect(urlOf("http://[::1]:80/api/runs")).toBe("http://[::1]/api/runs");
  for (const address of [
    "http://qa.example",
    "http://127.0.0.1.example",
    "ftp://localhost",
    "qa",
  ]) {
    expect(() => urlOf(address)).toThrow("EMBERHOLT_COLLECTOR");
  }
});

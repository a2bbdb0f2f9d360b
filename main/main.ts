import { DEV, reportFailure } from "./dev/link";
import { mkdirSync } from "node:fs";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { CommanderError } from "commander";
import { app } from "electron";
import { formatProblem } from "../shared/packs/problem";
import { restoreSettings } from "../shared/settings/settings";
import { gameArguments, parseLaunchOptions } from "./launch-options";
import { readOpening } from "./opening";
import { CheckedContent } from "./packs/checked-content";
import { LivePacks } from "./packs/live-packs";
import { openProfile } from "./profile";
import { ErrorLog } from "./recovery/error-log";
import { settingsStore } from "./settings/store";
import { logAppErrors } from "./window/crashes";
import { lockDownApp, lockDownSession } from "./window/lock-down";
import { openGame } from "./window/open-game";
import { handOver, OpenedReplays } from "./window/opened-replays";

const BAD_INPUT = 2;
/** Left to itself, V8 lets the page's garbage grow to several times what the game needs. */
const THRIFTY_HEAP = "--heap-growing-percent=20 --max-semi-space-size=4";
/** The same for this process, whose heap already exists and so can only be told not to grow. */
const THRIFTY_OWN_HEAP = "--heap-growing-percent=20 --semi-space-growth-factor=1";

function beside(name: string): string {
  return path.join(import.meta.dirname, name);
}

async function launch(): Promise<void> {
  const options = parseLaunchOptions(gameArguments(process.argv, process.defaultApp === true));
  const profileDir = options.profile ?? app.getPath("userData");
  const profile = openProfile(profileDir);
  // `setPath` takes only a folder that exists.
  mkdirSync(profile.browser, { recursive: true });
  app.setPath("userData", profileDir);
  app.setPath("sessionData", profile.browser);
  // The lock lives in the user-data folder, so each profile has its own.
  if (!app.requestSingleInstanceLock(handOver(options.replay))) {
    console.error(`Emberholt is already open with the profile ${profileDir}.`);
    return app.exit(0);
  }

  const errors = new ErrorLog(profile.errorLog);
  logAppErrors(errors);
  lockDownApp();
  app.commandLine.appendSwitch("js-flags", THRIFTY_HEAP);
  setFlagsFromString(THRIFTY_OWN_HEAP);
  // One channel of sound is not worth a process of its own.
  app.commandLine.appendSwitch("disable-features", "AudioServiceOutOfProcess");
  // Nor is Chromium's network, which the game never uses. The feature has had two names.
  app.commandLine.appendSwitch(
    "enable-features",
    "NetworkServiceInProcess,NetworkServiceInProcess2",
  );
  const opened = new OpenedReplays();
  const { mods: order } = restoreSettings(settingsStore(profile.settings).read());
  const sources = { assetsDir: beside("../assets"), profile, namedMods: options.mod ?? [] };
  // A maker is about to edit the packs, for which they must have been checked here.
  const isMaker = DEV || options.editor;
  const checkedContent = isMaker ? undefined : new CheckedContent(import.meta.dirname);
  const packs = new LivePacks({ ...sources, checkedContent }, order);
  for (const problem of packs.problems) console.error(formatProblem(problem));
  const opening = readOpening(packs, options);
  await app.whenReady();
  lockDownSession(beside("renderer"));
  const preload = beside("preload.cjs");
  openGame({ profile, errors, packs, opening, opened, preload, lang: options.lang });
}

launch().catch((error: unknown) => {
  // Commander has already printed its message, or the help.
  if (error instanceof CommanderError) return app.exit(error.exitCode === 0 ? 0 : BAD_INPUT);
  console.error(error instanceof Error ? error.message : error);
  reportFailure(error, () => app.exit(BAD_INPUT));
});

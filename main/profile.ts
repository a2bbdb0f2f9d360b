import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import path from "node:path";

/** The places in a player's folder. */
export interface Profile {
  settings: string;
  padDatabase: string;
  saves: string;
  replays: string;
  uploads: string;
  screenshots: string;
  sprites: string;
  scenarios: string;
  chronicles: string;
  mods: string;
  errorLog: string;
  /** Names the run that is being played, so it is left behind only by a crash. */
  bookmark: string;
  /** In dev mode, the run while the code is being replaced. */
  keptRun: string;
  /** Chromium's caches, which would otherwise bury the player's own files. */
  browser: string;
}

export function openProfile(dir: string): Profile {
  const mods = path.join(dir, "mods");
  try {
    mkdirSync(mods, { recursive: true });
  } catch (error) {
    throw new Error(`${dir}: cannot be used as a profile (${(error as Error).message})`, {
      cause: error,
    });
  }
  return {
    settings: path.join(dir, "settings.json"),
    padDatabase: path.join(dir, "gamecontrollerdb.txt"),
    saves: path.join(dir, "saves"),
    replays: path.join(dir, "replays"),
    uploads: path.join(dir, "uploads"),
    screenshots: path.join(dir, "screenshots"),
    sprites: path.join(dir, "sprites"),
    scenarios: path.join(dir, "scenarios"),
    chronicles: path.join(dir, "chronicles"),
    mods,
    errorLog: path.join(dir, "errors.log"),
    bookmark: path.join(dir, "playing.json"),
    keptRun: path.join(dir, "kept-run.json"),
    browser: path.join(dir, "browser"),
  };
}

/** The folders in the profile's mods/, in an order that is the same on every system. */
export function installedMods({ mods }: Pick<Profile, "mods">): string[] {
  return readdirSync(mods)
    .filter((name) => !name.startsWith(".") && name !== "__MACOSX")
    .sort()
    .map((name) => path.join(mods, name))
    .filter((dir) => existsSync(dir) && statSync(dir).isDirectory());
}

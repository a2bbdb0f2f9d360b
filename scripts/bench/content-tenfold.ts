import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { BUILT_IN_PACKS, loadContent } from "../../main/packs/load-content";
import { readPackFolder } from "../../main/packs/read-pack-folder";
import { roleOf } from "../../shared/packs/pack-layout";
import { formatProblem } from "../../shared/packs/problem";
import { type Figure, inProportion } from "./benchmark";
import { timeBestOf } from "./stopwatch";

const TIMES = 10;
const TRIES = 5;

/** Where a file names what it defines, and where an item and its ability name each other. */
const IDS: Partial<Record<string, RegExp>> = {
  json: /^ {2}"[a-z][a-z0-9-]*(?=":)|"(use|item)": "[a-z0-9-]+(?=")/gm,
  sprites: /^(sprite|from) \S+/gm,
};

/** The built-in packs, in which each asset has nine twins under other ids. */
function writeTenfold(assetsDir: string, dir: string): void {
  for (const pack of BUILT_IN_PACKS) {
    fs.cpSync(path.join(assetsDir, pack), path.join(dir, pack), { recursive: true });
    for (const file of readPackFolder(path.join(assetsDir, pack)).files) {
      const role = roleOf(file.path);
      if (role.role !== "assets") continue;
      const [text, ids] = [new TextDecoder().decode(file.bytes), IDS[role.format]];
      for (let twin = 1; twin < TIMES; twin++) {
        const folder = path.join(dir, pack, role.kind, path.dirname(file.path));
        fs.mkdirSync(folder, { recursive: true });
        const name = path.join(folder, `${role.stem}-twin${twin}.${role.format}`);
        fs.writeFileSync(name, ids ? text.replace(ids, `$&-twin${twin}`) : text);
      }
    }
  }
}

/** Returns how many assets there are. */
function load(assetsDir: string): number {
  const { library, problems } = loadContent({ assetsDir, modDirs: [] });
  if (problems.length > 0) throw new Error(problems.slice(0, 10).map(formatProblem).join("\n"));
  return library.holdings.size;
}

/** Reading, validating, merging and checking. The first load of each also warms the code up. */
export function contentTenfold(): Figure {
  const assetsDir = path.join(process.cwd(), "assets");
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "emberholt-bench-"));
  try {
    writeTenfold(assetsDir, dir);
    if (load(dir) !== TIMES * load(assetsDir)) throw new Error("Some assets have no twins");
    // Ten in a row, so that the usual size pays for collecting its garbage too.
    const loadUsual = (): void => {
      for (let count = 0; count < TIMES; count++) load(assetsDir);
    };
    let [usual, tenfold] = [Infinity, Infinity];
    // They take turns, so that a slow spell of the machine falls on both.
    for (let tries = 0; tries < TRIES; tries++) {
      usual = Math.min(usual, timeBestOf(1, loadUsual));
      tenfold = Math.min(
        tenfold,
        timeBestOf(1, () => load(dir)),
      );
    }
    return inProportion(tenfold, usual / TIMES, "the built-in packs");
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

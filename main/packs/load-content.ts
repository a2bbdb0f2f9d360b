import { join, resolve } from "node:path";
import type { Library } from "../../shared/packs/library";
import { mergeBuiltIns, mergeMods } from "../../shared/packs/merge-packs";
import type { LoadedContent } from "../../shared/packs/merge-packs";
import { type PackFiles, readPack } from "../../shared/packs/read-pack";
import { readPackFolder } from "./read-pack-folder";

export const BUILT_IN_PACKS = ["base", "drill", "campaign"];

export interface ContentFolders {
  readonly assetsDir: string;
  /** In load order. */
  readonly modDirs: readonly string[];
  /** Passes over the translators' sheets that lie in mods. */
  readonly withoutSheets?: boolean;
}

export function readBuiltIns(assetsDir: string): PackFiles[] {
  return BUILT_IN_PACKS.map((id) => readPackFolder(join(assetsDir, id)));
}

export function loadBuiltIns(assetsDir: string): Library {
  return mergeBuiltIns(readBuiltIns(assetsDir).map((files) => readPack(files)));
}

/** Reads, validates and merges the built-in packs and the mods. Faults are returned, not thrown. */
export function loadContent({ assetsDir, modDirs, withoutSheets }: ContentFolders): LoadedContent {
  // A mod both installed in the profile and named on the command line is still one mod.
  const mods = modDirs
    .filter((dir, index) => modDirs.findIndex((other) => resolve(other) === resolve(dir)) === index)
    .map((dir) => readPack(readPackFolder(dir)))
    .map((mod) =>
      withoutSheets
        ? { ...mod, entries: mod.entries.filter(({ over }) => !over), warnings: [] }
        : mod,
    );
  return mergeMods(loadBuiltIns(assetsDir), mods);
}

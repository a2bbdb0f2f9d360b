import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Content } from "../../shared/content/content";
import type { Reply } from "../../shared/ipc/contract";
import { unpackContent } from "../../shared/ipc/packed-content";
import { type LoadedContent, mergeBuiltIns, mergeMods } from "../../shared/packs/merge-packs";
import { ASSET_KINDS, roleOf } from "../../shared/packs/pack-layout";
import type { Problem } from "../../shared/packs/problem";
import type { Pack } from "../../shared/packs/read-pack";
import { arrangeMods, type ModOrder } from "../../shared/settings/mod-order";
import { installedMods, type Profile } from "../profile";
import { type CheckedContent, packed, type PackedContent } from "./checked-content";
import { BUILT_IN_PACKS } from "./load-content";
import { type FetchedPack, PackCache } from "./pack-cache";

export interface PackSources {
  readonly assetsDir: string;
  readonly profile: Pick<Profile, "mods">;
  /** From the command line. They are always on, and load last. */
  readonly namedMods: readonly string[];
  readonly checkedContent?: CheckedContent | undefined;
}

export interface OfferedMod {
  readonly dir: string;
  readonly folder: string | null;
  readonly on: boolean;
}

interface Load extends LoadedContent {
  readonly builtIns: readonly Pack[];
  /** Those that were left out included. */
  readonly mods: readonly Pack[];
}

function load(fetched: readonly FetchedPack[], mods: readonly Pack[]): Load {
  const builtIns = fetched.map(({ pack }) => pack);
  return { ...mergeMods(mergeBuiltIns(builtIns), mods), builtIns, mods };
}

function loadedMods({ mods, leftOut }: Load): Pack[] {
  return mods.filter(({ dir }) => !leftOut.includes(dir));
}

export function problemsOf({ problems, blame }: LoadedContent, { dir, files }: Pack): Problem[] {
  return blame.get(dir) ?? problems.filter(({ file }) => files.has(file));
}

function problemsNotIn(earlier: readonly Problem[], later: readonly Problem[]): Problem[] {
  // An edit further up the file moves a problem's line.
  const nameOf = ({ file, path, message }: Problem): string => `${file}\n${path}\n${message}`;
  const known = new Set(earlier.map(nameOf));
  return later.filter((problem) => !known.has(nameOf(problem)));
}

/** An asset that has not changed is the same object, since neither is it read nor parsed again. */
function changedKinds(before: Content, after: Content): Partial<Content> {
  const entries = (content: Content, kind: (typeof ASSET_KINDS)[number]): unknown[] =>
    Object.entries(content[kind]).flat();
  const kinds = ASSET_KINDS.filter(
    (kind) => !isDeepStrictEqual(entries(before, kind), entries(after, kind)),
  );
  const changed = Object.fromEntries(kinds.map((kind) => [kind, after[kind]]));
  return isDeepStrictEqual(before.packs, after.packs)
    ? changed
    : { ...changed, packs: after.packs };
}

/** The content that the game is running on, which follows the disk for as long as that is sound. */
export class LivePacks {
  readonly cache = new PackCache();
  private loads: { current: Load; latest: Load } | undefined;
  /** Stands in for the first load until more than the content is needed. */
  private cached: { packed: PackedContent; content?: Content } | undefined;
  private readonly atStart: Record<"builtIns" | "mods", readonly FetchedPack[]>;
  private readonly dirsAtStart: ReadonlySet<string>;

  constructor(
    readonly sources: PackSources,
    public order: ModOrder = [],
  ) {
    const [builtIns, offered] = [this.builtIns(), this.offered()];
    this.atStart = { builtIns, mods: this.wanted() };
    const files = builtIns.map(({ source }) => source);
    this.dirsAtStart = new Set([...files, ...offered].map(({ dir }) => dir));

    // Whoever has a mod on may be working on it, and should not wait for the first reload.
    const ready = this.atStart.mods.length === 0 && sources.checkedContent?.read(files);
    if (ready) this.cached = { packed: ready };
    else this.checked();
  }

  /** The last good load. */
  get current(): Load {
    return this.checked().current;
  }

  /** The last load that was tried. */
  get latest(): Load {
    return this.checked().latest;
  }

  get content(): Content {
    const { cached } = this;
    return cached ? (cached.content ??= unpackContent(cached.packed.json)) : this.current.content;
  }

  get problems(): Problem[] {
    return this.cached ? [] : this.current.problems;
  }

  get packed(): PackedContent {
    return this.cached?.packed ?? packed(this.content);
  }

  get languages(): readonly string[] {
    return this.cached?.packed.languages ?? Object.keys(this.content.translations);
  }

  get loaded(): Pack[] {
    return [...this.current.builtIns, ...loadedMods(this.current)];
  }

  /** Every mod that there is, in load order. */
  offered(): OfferedMod[] {
    const { profile, namedMods } = this.sources;
    const named = [...new Set(namedMods.map((dir) => resolve(dir)))];
    const folders = existsSync(profile.mods) ? installedMods(profile) : [];
    const installed = arrangeMods(
      folders.map((dir) => basename(dir)),
      this.order,
    )
      .map((mod) => ({ ...mod, dir: join(profile.mods, mod.folder) }))
      .filter(({ dir }) => !named.includes(resolve(dir)));
    return [...installed, ...named.map((dir) => ({ dir, folder: null, on: true }))];
  }

  /**
   * Takes up the disk and the player's choice of mods, unless an edit has broken what was working.
   * While there is a run, which `needs` some assets, no mod leaves: it would take its items along.
   */
  reload(needs: readonly string[] | null): Reply<"reloadPacks"> {
    const loads = this.checked();
    const { current } = loads;
    const mods = this.wanted().map(({ pack }) => pack);
    let held = false;
    for (const [index, mod] of loadedMods(current).entries()) {
      if (!needs || !mod.info || mods.some(({ dir }) => dir === mod.dir)) continue;
      // A folder that was only renamed is still the same mod.
      if (mods.some(({ info }) => info?.id === mod.info?.id)) continue;
      mods.splice(index, 0, mod);
      held = true;
    }
    const next = (loads.latest = load(this.builtIns(), mods));

    const before = [...current.builtIns, ...current.mods];
    const edited = [...next.builtIns, ...next.mods].some((pack) =>
      before.some((old) => old.dir === pack.dir && old !== pack),
    );
    const lacking = (needs ?? [])
      .filter((asset) => next.library.holdings.get(asset)?.status !== "loaded")
      .map((file) => ({ file, path: "", message: "the game being played needs this" }));
    const breaks = this.breaks(next);
    if ((breaks || lacking.length > 0) && (edited || needs)) {
      const fresh = problemsNotIn(current.problems, next.problems);
      const problems = breaks ? fresh : lacking;
      return { changed: {}, problems: edited ? problems : [], held: needs !== null };
    }
    loads.current = next;
    const changed = changedKinds(current.content, next.content);
    return { changed, problems: this.worthTelling(next), held };
  }

  private wanted(): FetchedPack[] {
    return this.offered().flatMap(({ dir, on }) => (on ? this.cache.fetch(dir) : []));
  }

  private builtIns(): FetchedPack[] {
    return BUILT_IN_PACKS.map((id) => this.cache.fetch(join(this.sources.assetsDir, id)));
  }

  private checked(): { current: Load; latest: Load } {
    if (this.loads) return this.loads;
    const mods = this.atStart.mods.map(({ pack }) => pack);
    const first = load(this.atStart.builtIns, mods);
    this.cached = undefined;
    return (this.loads = { current: first, latest: first });
  }

  private breaks(next: Load): boolean {
    const { current } = this;
    if (loadedMods(current).some(({ dir }) => next.leftOut.includes(dir))) return true;
    if (next.builtIns.every((pack, index) => pack === current.builtIns[index])) return false;
    const faultsOf = ({ builtIns }: Load): Problem[] =>
      mergeMods(mergeBuiltIns(builtIns), []).problems.filter(
        ({ file }) => roleOf(file).role !== "sheet",
      );
    const faults = next.problems.length > 0 ? faultsOf(next) : [];
    return faults.length > 0 && problemsNotIn(faultsOf(current), faults).length > 0;
  }

  /** The problems of a pack that nobody is working on are for the mods screen. */
  private worthTelling(load: Load): Problem[] {
    const touched = [...load.builtIns, ...load.mods].filter(
      ({ dir }) => this.cache.edited.has(dir) || !this.dirsAtStart.has(dir),
    );
    return [...new Set(touched.flatMap((pack) => problemsOf(load, pack)))];
  }
}

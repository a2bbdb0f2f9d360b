import type * as z from "zod";
import { ASSET_SCHEMAS } from "../content/content";
import type { PackInfo } from "../content/content";
import { id as idSchema } from "../content/fields";
import type { AssetKind } from "../content/fields";
import { icuFault } from "../text/icu-fault";
import type { Text } from "../text/text";
import { isJsonObject } from "./json-document";
import { LIMITS } from "./limits";
import { markedFields } from "./marked-fields";
import { mergePatch } from "./merge-patch";
import { suggest } from "./nearest";
import { formatPath, quote } from "./problem";
import type { Finding, Path, Problem } from "./problem";
import type { Entry, Pack } from "./read-pack";
import { MISSING, validate } from "./validate";

export interface Reference {
  readonly kind: AssetKind;
  readonly id: string;
  readonly path: Path;
}

/** What the packs so far have made of one id. */
export interface Holding {
  readonly kind: AssetKind;
  readonly id: string;
  /** The entry that defined or removed it, then each patch on top. */
  readonly sources: readonly [Entry, ...Entry[]];
  readonly status: "loaded" | "broken" | "removed";
  /** The JSON before defaults are filled in, which is what a patch applies to. */
  readonly written?: unknown;
  readonly asset?: unknown;
  readonly references?: readonly Reference[];
}

/** The packs merged so far. Adding a pack makes a new library, so a bad mod leaves no trace. */
export interface Library {
  readonly packs: readonly PackInfo[];
  readonly holdings: ReadonlyMap<string, Holding>;
  readonly problems: readonly Problem[];
}

export const EMPTY_LIBRARY: Library = { packs: [], holdings: new Map(), problems: [] };

const ID_SCHEMA = idSchema();

const keys = new Map<string, Map<string, string>>();

/** Each key is made once, since a map must hash a fresh string before it can look it up. */
export function holdingKey({ kind, id }: { kind: string; id: string }): string {
  let ofKind = keys.get(kind);
  if (!ofKind) keys.set(kind, (ofKind = new Map()));
  let key = ofKind.get(id);
  if (key === undefined) ofKind.set(id, (key = `${kind}/${id}`));
  return key;
}

export function loadedIds(holdings: Library["holdings"], kind: AssetKind): string[] {
  return [...holdings.values()]
    .filter((holding) => holding.kind === kind && holding.status === "loaded")
    .map(({ id }) => id);
}

/** Places a finding in whichever source writes most of its path; in the later one, on a tie. */
export function problemAt(sources: Holding["sources"], { path, message }: Finding): Problem {
  const { entry, line } = sources
    .map((source) => ({ entry: source, ...source.locate(path) }))
    .reduce((best, next) => (next.depth >= best.depth ? next : best));
  const problem = { file: entry.file, path: formatPath([entry.id, ...path]), message };
  return line === undefined ? problem : { ...problem, line };
}

interface Outcome {
  /** Absent if the entry could not be applied. */
  readonly holding?: Holding;
  readonly problems: readonly Problem[];
}

function refuse(entry: Entry, message: string, path: Path = []): Outcome {
  return { problems: [problemAt([entry], { path, message })] };
}

function parseAsset(sources: Holding["sources"], written: unknown): Outcome {
  const [{ kind, id }] = sources;
  const latest = sources.at(-1) ?? sources[0];
  const schema: z.ZodType = ASSET_SCHEMAS[kind];
  const result = validate(schema, written);
  if ("findings" in result) {
    // What lay beneath was valid, so the fault is the latest entry's even where it is silent.
    return { problems: result.findings.map((finding) => problemAt([latest], finding)) };
  }

  const references: Reference[] = [];
  const problems: Problem[] = [];
  for (const { role, path, value } of markedFields(schema, result.value)) {
    if (role.role === "reference") {
      references.push({ kind: role.kind, id: String(value), path });
    } else {
      const text = value as Text;
      if (text.key === "") Object.assign(text, { key: [kind, id, ...path].join(".") });
      const message = icuFault(text.en);
      if (message !== undefined) problems.push(problemAt(sources, { path, message }));
    }
  }
  const asset = result.value;
  return { holding: { kind, id, sources, status: "loaded", written, asset, references }, problems };
}

/** Whoever replaces an asset and leaves fields out most likely meant to patch it. */
function withPatchHint(outcome: Outcome): Outcome {
  const message = `${MISSING}; to change only part of the earlier asset, add "$patch": true`;
  const problems = outcome.problems.map((problem) =>
    problem.message === MISSING ? { ...problem, message } : problem,
  );
  return { ...outcome, problems };
}

export function applyEntry(holdings: Library["holdings"], entry: Entry): Outcome {
  const { kind, id, value } = entry;
  const named = validate(ID_SCHEMA, id);
  if ("findings" in named) {
    return { problems: named.findings.map((finding) => problemAt([entry], finding)) };
  }
  if (entry.ready) {
    return {
      holding: { kind, id, sources: [entry], status: "loaded", written: value, asset: value },
      problems: [],
    };
  }

  const earlier = holdings.get(holdingKey(entry));
  if (entry.over) {
    if (earlier?.status !== "loaded") return parseAsset([entry], mergePatch(entry.over, value));
    return parseAsset([...earlier.sources, entry], mergePatch(earlier.written, value));
  }
  const absent = (verb: string): Outcome => {
    const hint = suggest(id, loadedIds(holdings, kind));
    return refuse(entry, `no earlier pack has ${quote(id)} in its ${kind} to ${verb}${hint}`);
  };
  if (value === null) {
    // Two mods may well remove the same thing.
    if (earlier === undefined) return absent("remove");
    return { holding: { kind, id, sources: [entry], status: "removed" }, problems: [] };
  }
  if (!isJsonObject(value)) return parseAsset([entry], value);

  const { $patch: isPatch = false, ...fields } = value;
  if (typeof isPatch !== "boolean") {
    return refuse(entry, `must be true or false, not ${quote(isPatch)}`, ["$patch"]);
  }
  if (!isPatch) {
    const outcome = parseAsset([entry], fields);
    return earlier?.status === "loaded" ? withPatchHint(outcome) : outcome;
  }
  if (earlier?.status !== "loaded") return absent("patch");
  return parseAsset([...earlier.sources, entry], mergePatch(earlier.written, fields));
}

const outcomes = new WeakMap<Entry, { earlier: Holding | undefined; outcome: Outcome }>();

/** A sound entry on top of the same holding gives the same asset, so a reload need not parse it. */
function applyEntryOnce(holdings: Library["holdings"], entry: Entry): Outcome {
  const earlier = holdings.get(holdingKey(entry));
  const kept = outcomes.get(entry);
  if (kept && kept.earlier === earlier) return kept.outcome;
  const outcome = applyEntry(holdings, entry);
  if (outcome.problems.length === 0) outcomes.set(entry, { earlier, outcome });
  return outcome;
}

/** Applies a pack's additions, replacements, patches and removals. A faulty one changes nothing. */
export function addPack(library: Library, pack: Pack): Library {
  return addPackBy(applyEntryOnce, library, pack);
}

/** For the editor, whose `apply` remembers what it has validated. */
export function addPackBy(apply: typeof applyEntry, library: Library, pack: Pack): Library {
  const holdings = new Map(library.holdings);
  const seen = new Map<string, Entry>();
  const problems: Problem[] = [];
  const overlays = pack.entries.filter(({ over }) => over);
  for (const entry of [...pack.entries.filter(({ over }) => !over), ...overlays]) {
    if (problems.length >= LIMITS.problems) break;
    const { kind, id } = entry;
    const key = holdingKey(entry);
    const twin = entry.over ? undefined : seen.get(key);
    const outcome = twin
      ? refuse(entry, `this pack already has ${quote(id)}, in ${twin.file}`)
      : apply(entry.over ? holdings : library.holdings, entry);
    const broken: Holding = { kind, id, sources: [entry], status: "broken" };
    seen.set(key, twin ?? entry);
    holdings.set(key, outcome.holding ?? holdings.get(key) ?? broken);
    problems.push(...outcome.problems);
  }
  const packs = pack.info ? [...library.packs, pack.info] : library.packs;
  return { packs, holdings, problems: [...library.problems, ...pack.problems, ...problems] };
}

import { checkContent, type Finding } from "../content/check";
import type { Content } from "../content/content";
import { checkScenario } from "../scenario/check-scenario";
import { holdingKey, loadedIds, problemAt } from "./library";
import type { Holding, Library, Reference } from "./library";
import { LIMITS } from "./limits";
import { noSuchAsset } from "./nearest";
import { ASSET_KINDS } from "./pack-layout";
import { formatPath } from "./problem";
import type { Problem } from "./problem";

function contentOf({ packs, holdings }: Library): Content {
  const content: Record<string, Record<string, unknown>> = {};
  for (const kind of ASSET_KINDS) content[kind] = {};
  for (const { kind, id, status, asset } of holdings.values()) {
    if (status === "loaded") (content[kind] ??= {})[id] = asset;
  }
  // Each asset came out of its kind's schema or parser.
  return { ...content, packs } as Content;
}

function danglingReferences({ holdings }: Library): Problem[] {
  const dangling: { user: Holding; reference: Reference; target: Holding | undefined }[] = [];
  for (const user of holdings.values()) {
    for (const reference of user.references ?? []) {
      const target = holdings.get(holdingKey(reference));
      // A broken target has been reported where it stands.
      if (!target || target.status === "removed") dangling.push({ user, reference, target });
    }
  }
  return dangling
    .slice(0, LIMITS.problems)
    .map(({ user, reference: { kind, id, path }, target }) => {
      if (target === undefined) {
        const message = noSuchAsset(kind, id, loadedIds(holdings, kind));
        return problemAt(user.sources, { path, message });
      }
      const message = `this cannot be removed while ${formatPath([user.kind, user.id, ...path])} uses it`;
      return problemAt(target.sources, { path: [], message });
    });
}

function crossAssetProblems(library: Library, content: Content): Problem[] {
  const ofScenarios = Object.entries(content.scenarios).flatMap(([id, scenario]) =>
    checkScenario(content, scenario).map((finding) => ({ kind: "scenarios", id, ...finding })),
  );
  return placeFindings(library, [...checkContent(content), ...ofScenarios]);
}

/** Gives each finding the file and line in which it was written. */
export function placeFindings(
  { holdings }: Library,
  findings: readonly (Omit<Finding, "kind"> & { kind: string })[],
): Problem[] {
  return findings.slice(0, LIMITS.problems).map(({ kind, id, path, message }) => {
    const holding = holdings.get(holdingKey({ kind, id }));
    if (holding !== undefined) return problemAt(holding.sources, { path, message });
    return { file: kind, path: formatPath([id, ...path]), message };
  });
}

/** The merged content, with every problem of its packs and of how its assets fit together. */
export function checkLibrary(library: Library): { content: Content; problems: Problem[] } {
  const content = contentOf(library);
  const problems = [
    ...library.problems,
    ...danglingReferences(library),
    ...crossAssetProblems(library, content),
  ];
  return { content, problems };
}

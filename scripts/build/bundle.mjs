import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { SetupError } from "../setup/run.mjs";

/** @param {string} file */
export function fingerprint(file) {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  return stat ? `${stat.size}@${stat.mtimeMs}` : "absent";
}

/**
 * A reader, or a second build, sees the old file or the new one and never half of either.
 * @param {string} file
 * @param {string | Uint8Array} contents
 * @param {number} [mode]
 */
export function replaceFile(file, contents, mode) {
  const temporary = `${file}.${randomUUID()}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(temporary, contents, { mode });
  const written = fingerprint(temporary);
  fs.renameSync(temporary, file);
  return written;
}

/**
 * @param {string} stamp
 * @param {string} recipe
 */
export function isFresh(stamp, recipe) {
  try {
    const built = JSON.parse(fs.readFileSync(stamp, "utf8"));
    const files = Object.entries(built.files);
    return built.recipe === recipe && files.every(([file, then]) => fingerprint(file) === then);
  } catch {
    return false;
  }
}

/** @param {import("esbuild").BuildOptions} options */
async function compile(options) {
  // Imported late: on a fresh clone it has only just been installed.
  const esbuild = await import("esbuild");
  try {
    return await esbuild.build({ ...options, write: false, metafile: true, logLevel: "silent" });
  } catch (error) {
    const { errors } = /** @type {import("esbuild").BuildFailure} */ (error);
    if (!errors) throw error;
    throw new SetupError((await esbuild.formatMessages(errors, { kind: "error" })).join(""));
  }
}

/**
 * Builds one bundle, unless its options, inputs and outputs are as its last build left them.
 * @param {string} name
 * @param {import("esbuild").BuildOptions} bundleOptions
 * @param {{ sourceDir: string, outDir: string }} places
 * @returns {Promise<boolean>} whether it had to be built
 */
export async function bundle(name, bundleOptions, { sourceDir, outDir }) {
  /** @type {import("esbuild").BuildOptions} */
  const options = {
    bundle: true,
    sourcemap: "linked",
    sourcesContent: false,
    absWorkingDir: sourceDir,
    outdir: outDir,
    ...bundleOptions,
  };
  const stamp = path.join(outDir, ".stamps", `${name}.json`);
  const recipe = JSON.stringify(options);
  if (isFresh(stamp, recipe)) return false;

  const began = Date.now();
  const { outputFiles, metafile } = await compile(options);
  /** @type {Record<string, string>} */
  const files = {};
  for (const input of [...Object.keys(metafile.inputs), "package-lock.json", "tsconfig.json"]) {
    const file = path.resolve(sourceDir, input);
    const modified = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    files[file] = Math.floor(modified) > began ? "edited during the build" : fingerprint(file);
  }
  for (const { path: file, contents, text } of outputFiles) {
    files[file] = replaceFile(file, contents, text.startsWith("#!") ? 0o755 : 0o644);
  }
  replaceFile(stamp, JSON.stringify({ recipe, files }));
  return true;
}

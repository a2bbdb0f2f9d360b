import fs from "node:fs";
import path from "node:path";
import { ensureDependencies } from "../setup/dependencies.mjs";
import { appDir, isCheckout, root } from "../setup/project.mjs";
import { SetupError } from "../setup/run.mjs";
import { bundle } from "./bundle.mjs";
import { BUNDLES, DEVELOPER_BUNDLES } from "./bundles.mjs";
import { checkContent } from "./check-content.mjs";

/** Gives another output folder the checkout's shape, so that bundles find the same neighbours. */
function furnishAppDir() {
  fs.mkdirSync(appDir, { recursive: true });
  if (fs.realpathSync(appDir) === fs.realpathSync(root)) return;
  const manifest = fs.readFileSync(path.join(root, "package.json"), "utf8");
  const copy = path.join(appDir, "package.json");
  const present = fs.existsSync(copy) ? fs.readFileSync(copy, "utf8") : undefined;
  if (present && !present.includes('"name": "emberholt"')) {
    throw new SetupError(`EMBERHOLT_OUT names ${appDir}, which holds another project.`);
  }
  if (present !== manifest) fs.writeFileSync(copy, manifest);
  for (const name of ["assets", "scripts", "node_modules"]) {
    try {
      fs.symlinkSync(path.join(root, name), path.join(appDir, name), "junction");
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    }
  }
}

/**
 * Installs what is missing and builds what is stale.
 * @param {string[]} [names]
 */
export async function ensureBuilt(names = Object.keys(BUNDLES)) {
  if (!isCheckout) return;
  const table = { ...BUNDLES, ...DEVELOPER_BUNDLES };
  const unknown = names.find((name) => !Object.hasOwn(table, name));
  if (unknown !== undefined) {
    throw new SetupError(`No bundle is named ${unknown}. Try ${Object.keys(table).join(", ")}.`);
  }
  ensureDependencies();
  furnishAppDir();
  const places = { sourceDir: root, outDir: path.join(appDir, "dist") };
  await Promise.all(names.map((name) => bundle(name, table[name], places)));
  if (names.includes("main")) await checkContent(places);
}

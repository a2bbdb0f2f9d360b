import fs from "node:fs";
import path from "node:path";
import { run, SetupError } from "../setup/run.mjs";
import { bundle, fingerprint, isFresh, replaceFile } from "./bundle.mjs";
import { DEVELOPER_BUNDLES } from "./bundles.mjs";

const CHECKER = "content-checker";

/**
 * Checks the built-in packs on the game's behalf, unless neither they nor the game have changed.
 * @param {{ sourceDir: string, outDir: string }} places
 */
export async function checkContent(places) {
  const assets = path.join(places.sourceDir, "assets");
  const inputs = [
    path.join(places.outDir, "main.cjs"),
    ...fs
      .readdirSync(assets, { recursive: true, encoding: "utf8" })
      .map((file) => path.join(assets, file)),
  ];
  const stamp = path.join(places.outDir, ".stamps", "content.json");
  const recipe = inputs.map(fingerprint).join();
  if (isFresh(stamp, recipe)) return;

  await bundle(CHECKER, DEVELOPER_BUNDLES[CHECKER], places);
  const code = await run(process.execPath, [path.join(places.outDir, `${CHECKER}.cjs`)]);
  if (code !== 0) throw new SetupError("The built-in packs could not be checked.");
  const output = path.join(places.outDir, "content.checked");
  replaceFile(stamp, JSON.stringify({ recipe, files: { [output]: fingerprint(output) } }));
}

/** @typedef {import("esbuild").BuildOptions} BuildOptions */

/**
 * The targets are those of the fallback runtime, the oldest Electron that the game runs on.
 * @type {BuildOptions}
 */
const node = {
  platform: "node",
  format: "cjs",
  target: "node18",
  external: ["electron"],
  // The UMD build of jsonc-parser hides its requires from the bundler.
  mainFields: ["module", "main"],
  outExtension: { ".js": ".cjs" },
  // A late `import()` becomes a `require`, which needs no second module loader.
  supported: { "dynamic-import": false },
  define: { "import.meta.dirname": "__dirname" },
};

/** @type {BuildOptions} */
const browser = {
  platform: "browser",
  format: "esm",
  target: "chrome114",
  loader: { ".html": "copy" },
};

/** @type {BuildOptions} */
const script = {
  platform: "node",
  format: "esm",
  target: "node20",
  packages: "external",
  outExtension: { ".js": ".mjs" },
};

/**
 * What is fixed in the main process as it is built, and is blank unless given.
 * @param {Record<string, string | undefined>} values
 */
export function builtIn(values) {
  const names = ["EMBERHOLT_COLLECTOR", "EMBERHOLT_UPLOAD_TOKEN", "EMBERHOLT_DEV"];
  return Object.fromEntries(
    names.map((name) => [`process.env.${name}`, JSON.stringify(values[name] ?? "")]),
  );
}

/** A playtest build's collector comes from the environment. Dev mode never does. */
const playtest = builtIn({ ...process.env, EMBERHOLT_DEV: "" });

/**
 * What goes into dist/. An entry point's key is its output's path there, less the extension.
 * @type {Record<string, BuildOptions>}
 */
export const BUNDLES = {
  main: {
    ...node,
    define: { ...node.define, ...playtest },
    loader: { ".png": "copy" },
    entryPoints: { main: "main/main.ts", icon: "packaging/window-icon.png" },
  },
  preload: { ...node, entryPoints: { preload: "main/preload.ts" } },
  renderer: {
    ...browser,
    entryPoints: {
      "renderer/index": "renderer/index.html",
      "renderer/style": "renderer/platform/style.css",
      "renderer/page": "renderer/platform/page.ts",
      "renderer/editor": "renderer/editor/mount.tsx",
      "renderer/editor-style": "renderer/editor/style.css",
      "renderer/mixer-worklet": "renderer/platform/mixer-worklet.ts",
    },
  },
  cli: {
    ...node,
    entryPoints: { cli: "tools/cli.ts", "collector/worker": "tools/collector/worker.ts" },
  },
  "qa-page": {
    ...browser,
    entryPoints: {
      "collector/index": "tools/collector/page/index.html",
      "collector/qa": "tools/collector/page/qa.tsx",
      "collector/qa-style": "tools/collector/page/style.css",
      "collector/watch": "tools/collector/page/watch.html",
      "collector/viewer": "tools/collector/page/viewer.ts",
      "collector/viewer-style": "renderer/platform/style.css",
    },
  },
};

/**
 * Bundles for developers, built only by the commands that run them.
 * @type {Record<string, BuildOptions>}
 */
export const DEVELOPER_BUNDLES = {
  "content-checker": {
    ...node,
    entryPoints: { "content-checker": "scripts/build/content-checker.ts" },
  },
  bench: {
    ...script,
    entryPoints: { bench: "scripts/bench/index.ts", "bench/verifier": "scripts/bench/verifier.ts" },
  },
  "bench-apps": {
    ...node,
    entryPoints: {
      "bench/probe": "scripts/bench/electron/probe.ts",
      "bench/empty-app": "scripts/bench/electron/empty-app.ts",
    },
  },
  "bench-page": {
    ...browser,
    format: "iife",
    globalName: "benchPage",
    entryPoints: {
      "bench/frame-page": "scripts/bench/electron/frame-page.ts",
      "bench/campaign-page": "scripts/bench/electron/campaign-page.ts",
    },
  },
  balance: { ...script, entryPoints: { balance: "scripts/balance/index.ts" } },
};

/** What the window needs. */
export const GAME = ["main", "preload", "renderer"];

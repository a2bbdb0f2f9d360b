import { bridge, opening } from "./opening";
import { keepReasons } from "../../shared/sim/ai/reasons";
import type { Values } from "../../shared/text/catalogue";
import type { Text } from "../../shared/text/text";
import { App } from "../app/app";
import { HOST_TEXTS } from "../app/host-texts";
import type { Input } from "../input/input";
import { reloadPacks } from "../mods/reload";
import { paletteFor } from "../raster/colour-vision";
import { guard } from "../recovery/guard";
import { offerConsole } from "./console-panel";
import { Display } from "./display";
import { listenForDroppedReplays, listenForOpenedReplays } from "./dropped-replays";
import { offerEditor } from "./editor-door";
import { element } from "./element";
import { followGamepads } from "./gamepads";
import { listenToKeys } from "./keys";
import { Loop } from "./loop";
import { Narration } from "./narration";
import { listenToPointer } from "./pointer";
import { followRefreshes } from "./refreshes";
import { takeScreenshot } from "./screenshot";
import { ShownFrame } from "./shown-frame";
import { openSpeaker } from "./speaker";
import { TextField } from "./text-field";
import { Uncaught } from "./uncaught";
import { openUploadSwitch } from "./upload-switch";
import { WindowHost } from "./window-host";

const { settings, uploads, editor, content, ...start } = await opening;
// A new page would lose the editor's unsaved work, and new code replaces it soon enough.
const uncaught = new Uncaught(bridge, editor === undefined);

const stage = element("stage", HTMLElement);
const narration = new Narration(stage, element("narration", HTMLElement));
const display = new Display(stage, element("picture", HTMLCanvasElement), settings.scaling);
const textField = new TextField(element("typing", HTMLInputElement), (text) => {
  send({ type: "text", text });
});
const host = new WindowHost(bridge, display, content, settings);
host.uploads =
  uploads &&
  openUploadSwitch(bridge, uploads, (cause) => notify(HOST_TEXTS.settingsNotSaved, { cause }));
// Before a scenario's foes make their first choice, which the console may be asked about.
if (editor) keepReasons();
export const app = new App({ ...start, content, host, speaker: openSpeaker(() => host.content) });
const shown = new ShownFrame();

const game = guard(app, uncaught);
export const loop = new Loop(game, host.devices.keyboard, (frame) => {
  frame.palette = paletteFor(host.settings().colourVision, frame.palette);
  if (shown.replace(frame)) display.show(frame);
  textField.setOpen(app.typing);
  narration.show(app, game.describe());
});
const redraw = (): void => loop.redraw();
const leave = (): void => loop.leave(performance.now());

function notify(text: Text, values: Values): void {
  app.notify(text, values);
  redraw();
}

function send(input: Input): void {
  if (input.type === "press" && input.intention === "screenshot") {
    void takeScreenshot(bridge, loop.frame, notify);
  } else loop.send(input, performance.now());
}

addEventListener("beforeunload", () => app.close());
// Continue must be on the title before a key can choose what would otherwise be first.
await app.context.shelf.refresh();
listenForDroppedReplays(app.context);
listenForOpenedReplays(app.context, bridge);
if (editor) offerConsole(app.context, stage, leave);
listenToKeys({ host, send, redraw, isTyping: () => app.typing });
listenToPointer(display, send);
void followGamepads(bridge, host.devices, send);
bridge.listen("packsChanged", () => void reloadPacks(app.context));
bridge.listen("settingsNotSaved", (why) => notify(HOST_TEXTS.settingsNotSaved, why));
bridge.listen("fullScreenChanged", redraw);
if (editor) offerEditor({ bridge, context: app.context, stage, redraw, leave }, editor === "open");
uncaught.context = app.context;
followRefreshes(loop);

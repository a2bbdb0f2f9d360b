import * as z from "zod";
import { id } from "../content/fields";
import type { Problem } from "../packs/problem";
import { type Scenario, scenarioSchema } from "../scenario/scenario";
import { settingsSchema } from "../settings/settings";
import { CONSENTS } from "../upload/fields";
import { DEV_CHANNELS, DEV_NOTICES, type KeptRun } from "./dev";
import { EDITOR_CHANNELS } from "./editor";
import { PACK_CHANNELS } from "./packs";
import { type Interruption, RECOVERY_CHANNELS } from "./recovery";
import { outcome, STORAGE_CHANNELS } from "./storage";

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const MAX_SCREENSHOT_BYTES = 2 ** 20;

const png = z
  .custom<Uint8Array>((value) => value instanceof Uint8Array, { abort: true })
  .refine((bytes) => bytes.length <= MAX_SCREENSHOT_BYTES, "too large")
  .refine((bytes) => PNG_SIGNATURE.every((byte, i) => bytes[i] === byte), "not a PNG");

const newFile = z.discriminatedUnion("ok", [
  z.object({ ok: z.literal(true), name: z.string() }),
  z.object({ ok: z.literal(false), cause: z.string() }),
]);

/** What the page may ask of the main process. It sends ids and data, never a path. */
export const CHANNELS = {
  start: {
    request: z.undefined(),
    // The main process has just validated these against their own schemas.
    reply: z.object({
      packedContent: z.string(),
      problems: z.array(z.custom<Problem>()),
      scenario: z.custom<Scenario>().optional(),
      replay: z.object({ bytes: z.custom<Uint8Array>() }).optional(),
      /** Whether F2 brings up the editor, and whether it is up from the start. */
      editor: z.enum(["offered", "open"]).optional(),
      settings: settingsSchema,
      /** Whether this is `npm run dev`, and the run that it was playing before its code changed. */
      dev: z.boolean(),
      resume: z.custom<KeptRun & { log: Uint8Array }>().optional(),
      interruption: z.custom<Interruption>().optional(),
      uploads: z.object({ consent: z.enum(CONSENTS), collector: z.string() }).optional(),
    }),
  },
  changeSettings: { request: settingsSchema.exactPartial(), reply: z.void() },
  chooseUploads: {
    request: z.strictObject({ upload: z.boolean() }),
    reply: z.object({ failure: z.string().nullable() }),
  },
  saveScreenshot: {
    request: z.strictObject({ png }),
    reply: newFile,
  },
  exportSprite: { request: z.strictObject({ id: id(), png }), reply: newFile },
  saveScenario: {
    request: z.strictObject({
      name: z.string().regex(/^[a-z0-9-]{1,64}$/),
      scenario: scenarioSchema,
    }),
    reply: newFile,
  },
  saveChronicle: { request: z.strictObject({ text: z.string().max(2 ** 22) }), reply: newFile },
  takeOpenedReplay: {
    request: z.undefined(),
    reply: outcome({ bytes: z.custom<Uint8Array>().optional() }),
  },
  readPadDatabase: { request: z.undefined(), reply: z.string() },
  quit: { request: z.undefined(), reply: z.void() },
  ...STORAGE_CHANNELS,
  ...EDITOR_CHANNELS,
  ...PACK_CHANNELS,
  ...RECOVERY_CHANNELS,
  ...DEV_CHANNELS,
};

/** What the main process tells the page unasked. */
export const NOTICES = {
  /** By the system's own controls, as well as ours. */
  fullScreenChanged: z.boolean(),
  /** A file of a pack has been saved. The page decides when to ask for `reloadPacks`. */
  packsChanged: z.undefined(),
  ...DEV_NOTICES,
  /** The window would have closed, but the editor holds it open. */
  closeAsked: z.undefined(),
  /** The system has asked for a replay to be shown, which `takeOpenedReplay` gives. */
  replayOpened: z.undefined(),
  settingsNotSaved: z.object({ cause: z.string() }),
};

export type Channel = keyof typeof CHANNELS;
export type Request<C extends Channel> = z.infer<(typeof CHANNELS)[C]["request"]>;
export type Reply<C extends Channel> = z.infer<(typeof CHANNELS)[C]["reply"]>;
export type Notice = keyof typeof NOTICES;
export type NoticePayload<N extends Notice> = z.infer<(typeof NOTICES)[N]>;

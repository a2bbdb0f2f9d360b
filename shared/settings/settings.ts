import * as z from "zod";
import { bindingsSchema, PAD_LAYOUTS } from "./controls";
import { modOrderSchema } from "./mod-order";
import { windowPlaceSchema } from "./window-place";

export const MAX_VOLUME = 10;

const volume = z.int().min(0).max(MAX_VOLUME);

export const languageSchema = z
  .string()
  .max(35)
  .regex(/^[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*$/, "expected a language tag such as en or pt-BR");

export const settingsSchema = z.strictObject({
  scaling: z.enum(["fill", "pixelPerfect"]),
  fullScreen: z.boolean(),
  animationSpeed: z.enum(["normal", "fast", "instant"]),
  textSpeed: z.enum(["slow", "normal", "fast", "instant"]),
  tips: z.boolean(),
  /** Which commands ask before they are carried out. A fatal one always does. */
  confirmRisky: z.enum(["fatal", "harmful"]),
  /** Whether a step in a battle is previewed before it is taken. */
  previewSteps: z.boolean(),
  /** Whether battles are shown at twice the size. */
  closeUp: z.boolean(),
  colourVision: z.enum(["normal", "protan", "deutan", "tritan"]),
  /** A font's id, or "auto" for the one that suits the language. */
  font: z.string().regex(/^[a-z0-9][a-z0-9_-]{0,63}$/),
  keyBindings: bindingsSchema,
  padBindings: bindingsSchema,
  padLayout: z.enum(["auto", ...PAD_LAYOUTS]),
  /** Whether a pad's confirm and cancel buttons trade places. */
  swapConfirm: z.boolean(),
  windowPlace: windowPlaceSchema.nullable(),
  musicVolume: volume,
  effectsVolume: volume,
  reducedFlashing: z.boolean(),
  language: languageSchema,
  mods: modOrderSchema,
});

export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  scaling: "fill",
  fullScreen: false,
  animationSpeed: "normal",
  textSpeed: "normal",
  tips: true,
  confirmRisky: "fatal",
  previewSteps: true,
  closeUp: true,
  colourVision: "normal",
  font: "auto",
  keyBindings: {},
  padBindings: {},
  padLayout: "auto",
  swapConfirm: false,
  windowPlace: null,
  musicVolume: 6,
  effectsVolume: 8,
  reducedFlashing: false,
  language: "en",
  mods: [],
};

/** Reads stored settings field by field, so that a spoilt one costs only itself. */
export function restoreSettings(stored: Record<string, unknown>): Settings {
  const sound = Object.entries(settingsSchema.shape)
    .filter(([name, field]) => field.safeParse(stored[name]).success)
    .map(([name]) => [name, stored[name]]);
  return settingsSchema.parse({ ...DEFAULT_SETTINGS, ...Object.fromEntries(sound) });
}

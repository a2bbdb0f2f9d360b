import type { StatName } from "../../shared/content/stats";
import { defineTexts, type Text } from "../../shared/text/text";

const NOTE = "What a stat does, in brackets after its rise on the level-up screen. Keep it short";

export const STAT_MEANINGS: Record<StatName, Text> = defineTexts("statMeaning", {
  health: ["at none, you fall", NOTE],
  stamina: ["pays to act, soaks harm", NOTE],
  armor: ["soaks harm after stamina", NOTE],
  mana: ["pays for techniques", NOTE],
  adrenaline: ["builds as blows land; pays for the strongest moves", NOTE],
  speed: ["the faster act first", NOTE],
  attack: ["added to each blow, but not to spells", NOTE],
  defence: ["taken off each blow", NOTE],
  magic: ["added to each spell's harm", NOTE],
  ward: ["taken off each spell's harm", NOTE],
  strength: ["pushes crash harder", NOTE],
  evasion: ["softens a blow as you walk away", NOTE],
  magicEvasion: ["ailments end sooner", NOTE],
  weight: ["pushed less far", NOTE],
});

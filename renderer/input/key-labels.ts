import type { Catalogue } from "../../shared/text/catalogue";
import { escapeMarkup } from "../../shared/text/markup";
import { defineTexts, type Text } from "../../shared/text/text";
import { isShortcut, type Keystroke } from "./keyboard";

const CONTEXT = "A key's name in a hint, as it is printed on keyboards. Keep it short.";

const NAMES: Record<string, Text> = defineTexts("key", {
  Enter: ["Enter", CONTEXT],
  Escape: ["Esc", CONTEXT],
  Space: ["Space", CONTEXT],
  Tab: ["Tab", CONTEXT],
  Delete: ["Del", CONTEXT],
  Backspace: ["Backspace", CONTEXT],
  Insert: ["Ins", CONTEXT],
  Home: ["Home", CONTEXT],
  End: ["End", CONTEXT],
  PageUp: ["PgUp", CONTEXT],
  PageDown: ["PgDn", CONTEXT],
});

const TEXTS = defineTexts("keypad", {
  key: ["Num {key}", "A key of the numeric keypad, such as Num 8. Keep it short."],
});

/** What a US keyboard prints, for when the system does not say. */
const SIGNS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowRight: "→",
  ArrowDown: "↓",
  ArrowLeft: "←",
  Backquote: "`",
  Minus: "-",
  Equal: "=",
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  Semicolon: ";",
  Quote: "'",
  Comma: ",",
  Period: ".",
  Slash: "/",
  Add: "+",
  Subtract: "-",
  Multiply: "*",
  Divide: "/",
  Decimal: ".",
};

/** Keyboards for other scripts print the US letter as well, and the font has only these. */
const LATIN = /^[!-~¡-ſ]$/;

/** Knows what is printed on each key of the player's keyboard. */
export class KeyLabels {
  private printed = new Map<string, string>();
  private readonly pressedSinceAsking = new Map<string, string>();

  /** The system has been asked for the layout. Keys pressed from now on are newer than its answer. */
  expectLayout(): void {
    this.pressedSinceAsking.clear();
  }

  /** Takes the layout as the system reports it, code by code. */
  setLayout(layout: Iterable<[code: string, key: string]>): void {
    this.printed = new Map([...layout, ...this.pressedSinceAsking]);
  }

  /** The system announces no change of layout, but every key pressed shows a part of it. */
  learn(stroke: Keystroke): boolean {
    const key = stroke.key.toLowerCase();
    if (stroke.shiftKey || isShortcut(stroke) || key.length !== 1) return false;
    const isNews = this.printed.get(stroke.code) !== key;
    this.printed.set(stroke.code, key);
    this.pressedSinceAsking.set(stroke.code, key);
    return isNews;
  }

  /** The key's name as rich text. */
  name(code: string, catalogue: Catalogue): string {
    const onKeypad = /^Numpad(.+)/.exec(code)?.[1];
    if (onKeypad) return catalogue.say(TEXTS.key, { key: this.label(onKeypad) });
    const label = this.label(code);
    return typeof label === "string" ? escapeMarkup(label) : catalogue.say(label);
  }

  label(code: string): Text | string {
    const name = NAMES[code];
    if (name) return name;
    const printed = this.printed.get(code) ?? "";
    // A French keyboard types & on its first digit key, yet everyone calls it 1.
    if (code.startsWith("Digit") || !LATIN.test(printed))
      return SIGNS[code] ?? code.replace(/^(Key|Digit)/, "");
    const capital = printed.toUpperCase();
    return LATIN.test(capital) ? capital : printed;
  }
}

import type { Settings } from "../../shared/settings/settings";
import type { GameMode } from "../../shared/sim/mode";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Screen } from "../app/screen";
import type { Input, Intention } from "../input/input";
import { spokenText } from "../input/pad/spoken";
import { contains, type Frame, type Rect } from "../raster/frame";
import { drawMenu } from "./draw-menu";
import { type Anchor, layOutMenu, type MenuLayout } from "./menu-layout";
import type { MenuOption, MenuPage } from "./menu-page";
import { closeButton, dimBehind, drawCloseButton } from "./panel";
import { Scroll } from "./scroll";

const TEXTS = defineTexts("menu", {
  disabled: ["{option} (unavailable)", "Read aloud for a menu option that cannot be chosen"],
  valued: ["{option}: {value}", "Read aloud for a menu option and its current value"],
});

export interface MenuSpec {
  name: string;
  /** Asked again after every choice and change of screen or settings, so what it shows is never stale. */
  page(): MenuPage;
  /** Whether the player must choose, and cannot cancel. */
  compulsory?: boolean;
  /** The option that the cursor starts on, if not the first. */
  opensOn?: number;
  /** Starts there every time, instead of where its cursor last stood. */
  forgetful?: boolean;
  /** Opens with no cursor, so that a key meant for the screen before only brings the cursor out. */
  wary?: boolean;
  /** An anchored menu is part of a screen's picture, and does not dim it. */
  anchor?: Anchor;
}

/** A framed list of options. Choosing one leaves the menu open; cancelling pops it. */
export class Menu implements Screen {
  readonly name: string;
  readonly mode: GameMode = "menu";
  readonly overlay = true;
  private readonly scroll = new Scroll();
  private cursor: number;
  private laidOut: { layout: MenuLayout; settings: Settings; revision: number } | undefined;
  private changed = false;
  /** A key still held from before the menu opened must not run through it. */
  private heedsRepeats = false;
  private cursorHidden: boolean;

  constructor(
    private readonly context: Context,
    private readonly spec: MenuSpec,
  ) {
    this.name = spec.name;
    this.cursorHidden = spec.wary ?? false;
    this.cursor =
      (spec.forgetful ? undefined : context.cursors.get(spec.name)) ?? spec.opensOn ?? 0;
  }

  /** The option that the cursor is on. */
  get current(): MenuOption | undefined {
    return this.layout().rows[this.cursor]?.option;
  }

  get area(): Rect {
    return this.layout().panel;
  }

  private get shownCursor(): number {
    return this.cursorHidden ? -1 : this.cursor;
  }

  handle(input: Input): void {
    const { shownCursor } = this;
    const { panel, shownRows } = this.layout();
    const { first } = this.scroll;
    if (input.type === "press") this.press(input.intention, input.repeat);
    else if (input.type === "point") this.pointAt(input.x, input.y);
    else if (input.type === "scroll") this.scroll.by(input.lines);
    else if (input.type === "leave") this.heedsRepeats = false;
    else if (input.type === "click") {
      if (input.button === "other" || contains(closeButton(panel), input.x, input.y)) this.cancel();
      else if (!this.scroll.click(input.x, input.y)) this.click(input.x, input.y);
    }
    if (this.scroll.first !== first) {
      const last = this.scroll.first + shownRows - 1;
      this.moveTo(Math.max(this.scroll.first, Math.min(this.cursor, last)));
    }
    this.changed ||= this.shownCursor !== shownCursor || this.scroll.first !== first;
  }

  advance(): boolean {
    const { changed } = this;
    this.changed = false;
    return changed;
  }

  draw(frame: Frame): void {
    const layout = this.layout();
    if (!this.spec.anchor) dimBehind(frame, layout.panel);
    drawMenu(frame, this.context, layout, this.shownCursor, this.scroll.first);
    this.scroll.draw(frame, this.context);
    if (!this.spec.compulsory) drawCloseButton(frame, this.context, layout.panel);
  }

  describe(): string {
    const { title, body, rows } = this.layout();
    const options = rows.map(({ option, label, value }, index) => {
      let markup = label;
      value ??= option.note;
      if (value) {
        markup = this.context.say(TEXTS.valued, { option: { markup }, value: { markup: value } });
      }
      if (option.disabled) markup = this.context.say(TEXTS.disabled, { option: { markup } });
      return `${index === this.shownCursor ? ">" : " "} ${markup}`;
    });
    const lines = [title, body, ...options, rows[this.cursor]?.description ?? ""];
    return lines
      .filter(Boolean)
      .map((line) => spokenText(this.context, line))
      .join("\n");
  }

  private layout(): MenuLayout {
    const { settings } = this.context;
    const { revision } = this.context.stack;
    if (this.laidOut?.settings !== settings || this.laidOut.revision !== revision) {
      const layout = layOutMenu(this.context, this.spec.page(), this.spec.anchor);
      this.laidOut = { layout, settings, revision };
      this.cursor = Math.max(0, Math.min(this.cursor, layout.rows.length - 1));
      this.scroll.fit(layout.list, layout.shownRows, layout.rows.length);
      this.scroll.reveal(this.cursor);
    }
    return this.laidOut.layout;
  }

  private press(intention: Intention, repeat: boolean): void {
    this.heedsRepeats ||= !repeat;
    if (!this.heedsRepeats) return;
    if (this.cursorHidden) return this.moveTo(this.cursor);
    const { rows } = this.layout();
    const choice = rows[this.cursor]?.option.choice;
    if (intention === "north" || intention === "south") {
      const row = this.cursor + (intention === "north" ? -1 : 1);
      // A held key stops at the end of the list; a fresh press goes round.
      if (rows[row]) this.moveTo(row);
      else if (!repeat && rows.length > 0) this.moveTo((row + rows.length) % rows.length);
    } else if (intention === "west" || intention === "east") {
      if (choice && (!repeat || choice.bounded)) this.activate(intention === "west" ? -1 : 1);
    } else if (intention === "confirm" && !repeat) this.activate(1);
    else if (intention === "cancel" && !repeat) this.cancel();
  }

  private rowAt(x: number, y: number): number | undefined {
    const { list, rowHeight, rows } = this.layout();
    const row = this.scroll.first + Math.floor((y - list.y) / rowHeight);
    return contains(list, x, y) && rows[row] ? row : undefined;
  }

  private pointAt(x: number, y: number): void {
    const row = this.rowAt(x, y);
    if (row !== undefined) this.moveTo(row);
  }

  private click(x: number, y: number): void {
    const row = this.rowAt(x, y);
    if (row === undefined) return;
    const { list, valueWidth } = this.layout();
    const fromRight = list.x + list.width - x;
    this.moveTo(row);
    this.activate(fromRight > valueWidth / 2 && fromRight <= valueWidth ? -1 : 1);
  }

  private moveTo(row: number): void {
    this.cursorHidden = false;
    if (row === this.cursor) return;
    this.cursor = row;
    this.scroll.reveal(row);
    this.context.cursors.set(this.name, row);
    this.context.playSound("menu-move");
  }

  /** Chooses the option under the cursor, or moves its value one way. */
  private activate(way: -1 | 1): void {
    const option = this.layout().rows[this.cursor]?.option;
    if (!option || option.disabled) return this.context.playSound("refuse");
    const { choice } = option;
    if (choice) {
      const count = choice.values.length;
      const index = choice.bounded ? choice.index + way : (choice.index + way + count) % count;
      if (index < 0 || index >= count) return;
      choice.set(index);
    }
    this.context.playSound(choice ? "menu-move" : "menu-confirm");
    option.choose?.();
    this.laidOut = undefined;
    this.changed = true;
  }

  private cancel(): void {
    if (this.spec.compulsory) return;
    this.context.playSound("menu-cancel");
    this.context.stack.pop();
  }
}

export function openMenu(context: Context, spec: MenuSpec): void {
  context.stack.push(new Menu(context, spec));
}

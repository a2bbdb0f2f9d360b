import type { Point } from "../../shared/sim/geometry";
import type { GameMode } from "../../shared/sim/mode";
import { focusOf } from "../../shared/sim/world/survey";
import { campfireBeside } from "../../shared/sim/years/campfires";
import { Colour } from "../../shared/text/colour";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Screen } from "../app/screen";
import type { Input } from "../input/input";
import { spokenText } from "../input/pad/spoken";
import type { Game } from "../play/game";
import { type Frame, FRAME_HEIGHT, FRAME_WIDTH, type Rect } from "../raster/frame";
import { fillRect } from "../raster/shapes";
import type { Menu } from "../ui/menu";
import { type Bindings, definedMenu } from "../ui/menu-definition";
import { drawHeading, drawPanel, PADDING_Y } from "../ui/panel";
import { type Chart, chartOf, exploredLevels } from "./chart";
import { type Annotations, drawChart } from "./draw-chart";
import { landmarksOf } from "./landmarks";
import { closeMenus, ordering } from "./playing";
import { tellGoal } from "./tell-goal";

const TEXTS = defineTexts("worldMap", {
  heading: ["Year {year}", "Heading of the map of what has been explored"],
  floor: [
    "{level, plural, =0 {Surface} other {Floor #}}",
    "A level of the map; cellars have numbers below 0",
  ],
  campfire: ["Campfire", "The name of a campfire in a place that has none"],
  numbered: [
    "{number}. {name}",
    "A campfire in the world map's list: its number there, and its place",
  ],
  goal: ["[yellow]Goal[/]", "Beside the mark on the world map that shows where to head"],
  travel: ["Travel to this campfire.", "Describes a campfire on the world map"],
  here: ["You are here.", "Describes the campfire that the hero stands by, on the world map"],
  locked: [
    "[icon:icon-lock] Stand by one of these fires to travel to another.",
    "Over the world map's list of campfires: why each has a padlock",
  ],
  lockedInBattle: [
    "[icon:icon-lock] No travelling in a battle.",
    "Over the world map's list of campfires: why each has a padlock",
  ],
  legend: [
    "[icon:mark-alert] goal   [icon:icon-campfire] campfire   [icon:icon-gold] shop   [icon:icon-up][icon:icon-down] stairs   [icon:mark-question] worth a look",
    "The key to the world map's markers",
  ],
});

const SHEET: Rect = { x: 8, y: 8, width: FRAME_WIDTH - 16, height: FRAME_HEIGHT - 16 };
const MARGIN = 14;
const GOAL_GAP = 3;

/** What has been explored, beside the list of campfires to travel to. */
class WorldMap implements Screen {
  readonly name = "world-map";
  readonly mode: GameMode = "world-map";
  readonly overlay = true;
  private readonly menu: Menu;
  private readonly charts = new Map<number, Chart>();
  private readonly places = new Map<unknown, Point>();
  private readonly landmarks: readonly Point[];
  private level: number;

  constructor(
    private readonly context: Context,
    private readonly game: Game,
  ) {
    this.level = focusOf(game.run.state).level;
    this.landmarks = landmarksOf(game.run.content, game.run.state);
    this.menu = definedMenu(context, this.name, () => this.bindings());
  }

  handle(input: Input): void {
    if (input.type === "press" && input.intention === "worldMap" && !input.repeat)
      this.context.stack.pop();
    else this.menu.handle(input);
  }

  advance(): boolean {
    return this.menu.advance();
  }

  draw(frame: Frame): void {
    const { context, menu } = this;
    const { content, state } = this.game.run;
    const chosen = this.places.get(menu.current);
    const level = chosen?.level ?? this.level;
    const chart = this.charts.get(level) ?? chartOf(content, state, level);
    this.charts.set(level, chart);
    fillRect(frame, 0, 0, FRAME_WIDTH, FRAME_HEIGHT, Colour.black);
    drawPanel(frame, context, SHEET);
    drawHeading(
      frame,
      context,
      context.say(TEXTS.heading, { year: state.chronicle.length + 1 }),
      SHEET,
    );
    const x = menu.area.x + menu.area.width + MARGIN;
    const width = SHEET.x + SHEET.width - MARGIN - x;
    const legend = context.say(TEXTS.legend);
    const goal = tellGoal(context, state, this.landmarks);
    const top = SHEET.y + PADDING_Y;
    const foot = SHEET.y + SHEET.height - 1;
    // The goal goes under the chart, since toasts appear over the top.
    const goalTop = foot - PADDING_Y - (goal ? context.text.measure(goal, width).height : 0);
    context.text.draw(frame, goal, x, goalTop, { width });
    const area = { x, y: top, width, height: goalTop - GOAL_GAP - top };
    drawChart(frame, context, chart, area, { ...this.annotations(chart, level), chosen });
    drawHeading(frame, context, `[grey]${legend}[/]`, SHEET, foot);
    menu.draw(frame);
  }

  describe(): string {
    const goal = tellGoal(this.context, this.game.run.state, this.landmarks);
    return `${this.menu.describe()}\n${spokenText(this.context, goal)}`.trim();
  }

  private annotations(chart: Chart, level: number): Omit<Annotations, "chosen"> {
    const { context } = this;
    const { state } = this.game.run;
    const isHere = (at: Point): boolean => at.level === level;
    const goal = this.landmarks.find(isHere);
    const labels = [
      ...state.campfires.map(({ at }, index) => ({ at, markup: `[orange]${index + 1}[/]` })),
      ...(goal ? [{ at: goal, markup: context.say(TEXTS.goal) }] : []),
      ...chart.regions.map(({ at, name }) => ({ at, markup: `[white]${context.say(name)}[/]` })),
    ];
    const hero = [focusOf(state)].find(isHere);
    return { labels: labels.filter(({ at }) => isHere(at)), hero, goal };
  }

  private bindings(): Bindings {
    const { context, game } = this;
    const { content, state } = game.run;
    const levels = exploredLevels(state);
    this.places.clear();
    const campfires = state.campfires.map(({ at, region }, campfire) => {
      const name = content.regions[region ?? ""]?.name ?? TEXTS.campfire;
      const option = {
        label: context.say(TEXTS.numbered, { number: campfire + 1, name }),
        icon: "icon-campfire",
        ...ordering(context, game, { type: "travel", campfire }, "", () => closeMenus(context)),
      };
      // The fire that the hero stands by is not locked: there is only nowhere to go.
      if (campfire === campfireBeside(state))
        Object.assign(option, { disabled: false, description: context.say(TEXTS.here) });
      option.description ||= context.say(TEXTS.travel);
      this.places.set(option, at);
      return option;
    });
    const values = levels.map((level) => context.say(TEXTS.floor, { level }));
    const set = (index: number): unknown => (this.level = levels[index] ?? this.level);
    const locks =
      state.mode === "battle" ? TEXTS.lockedInBattle : campfireBeside(state) < 0 && TEXTS.locked;
    return {
      tokens: { locks: (campfires.length > 0 && locks) || "" },
      lists: { campfires },
      handlers: { floor: { choice: { values, index: levels.indexOf(this.level), set } } },
    };
  }
}

export function openWorldMap(context: Context, game: Game): void {
  context.stack.push(new WorldMap(context, game));
}

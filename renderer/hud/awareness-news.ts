import { AWARENESS } from "../../shared/sim/actor";
import type { GameEvent } from "../../shared/sim/events";
import type { Point } from "../../shared/sim/geometry";
import { defineTexts } from "../../shared/text/text";
import type { Context } from "../app/context";
import type { Naming } from "../preview/tell-deed";
import type { LogLine } from "./log";

const NEWS = "A line in the log";

const TEXTS = defineTexts("log", {
  noticed: ["{who} has noticed you!", NEWS],
  suspicious: ["{who} is looking for you.", NEWS],
  gaveUp: ["{who} gives up the search.", NEWS],
  manyNoticed: ["[red]{count} foes[/] have noticed you!", `${NEWS}, of two or more`],
  manySuspicious: ["[red]{count} foes[/] are looking for you.", `${NEWS}, of two or more`],
  manyGaveUp: ["[red]{count} foes[/] give up the search.", `${NEWS}, of two or more`],
});

const WORDING = {
  unaware: { one: TEXTS.gaveUp, many: TEXTS.manyGaveUp },
  searching: { one: TEXTS.suspicious, many: TEXTS.manySuspicious },
  aware: { one: TEXTS.noticed, many: TEXTS.manyNoticed },
};

/** One line for each change of mind, since a line for each foe would push the turn's blows away. */
export function awarenessNews(
  context: Context,
  events: readonly GameEvent[],
  isSeen: (at: Point) => boolean,
  naming: Naming,
): LogLine[] {
  const changes = events.filter((event) => event.type === "awareness");
  return AWARENESS.flatMap((mind) => {
    const [first, ...others] = changes.filter(
      ({ awareness, at }) => awareness === mind && (mind === "aware" || isSeen(at)),
    );
    if (!first) return [];
    const markup =
      others.length === 0
        ? context.say(WORDING[mind].one, { who: { markup: naming(first.actor) ?? "" } })
        : context.say(WORDING[mind].many, { count: others.length + 1 });
    return { markup, notice: false };
  });
}

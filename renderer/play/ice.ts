import type { GameEvent } from "../../shared/sim/events";
import type { Point } from "../../shared/sim/geometry";
import { heroOf } from "../../shared/sim/state";
import { atlasOf } from "../../shared/sim/world/atlas";
import { Distances, walkingCost } from "../../shared/sim/world/distances";
import { SLIPPERY } from "../../shared/sim/world/grid";
import { wasSeen } from "../../shared/sim/world/memory";
import type { Vision } from "../../shared/sim/world/vision";

/** For a place that a walk finds no way to: whether the party knows of one across ice. */
export function liesOverIce({ content, state, survey }: Vision, to: Point): boolean {
  const atlas = atlasOf(content, state);
  const from = heroOf(state)?.at;
  const goal = survey.indexOf(to);
  if (!from || goal < 0 || !wasSeen(atlas, state.memory, to)) return false;
  const cost = (flags: number, index: number): number =>
    wasSeen(atlas, state.memory, survey.tileAt(index)) ? walkingCost(flags) : 0;
  const path = new Distances(survey, [goal], cost).pathFrom(survey.indexOf(from)) ?? [];
  return path.some((index) => (survey.flags[index] ?? 0) & SLIPPERY);
}

export function hasSlid(events: readonly GameEvent[], actor: string | undefined): boolean {
  return events.some(
    (event) => event.type === "step" && event.actor === actor && event.gait === "slide",
  );
}

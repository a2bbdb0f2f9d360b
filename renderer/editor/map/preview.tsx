import type { VNode } from "preact";
import type { Desk } from "./desk";
import { adventureOf } from "./scene-looks";

/** Each switch that a layer or a look of this map depends on, with the highest value that makes a difference. */
function switchesOf({ easel }: Desk): Map<string, number> {
  const highest = new Map<string, number>();
  const { scene } = easel;
  const looks = scene.content.adventures[adventureOf(scene) ?? ""]?.looks ?? [];
  for (const { when } of [...scene.tree.map(({ layer }) => layer), ...looks]) {
    for (const { switch: name, atLeast = 1, atMost = 0 } of when) {
      highest.set(name, Math.max(highest.get(name) ?? 0, atLeast, atMost + 1));
    }
  }
  return highest;
}

/** The switches that the map is shown under. The year is one of them, `years-passed`. */
export function Preview({ desk }: { desk: Desk }): VNode | null {
  const { easel } = desk;
  const switches = [...switchesOf(desk)].sort(
    ([a, high], [b, higher]) => higher - high || (a < b ? -1 : 1),
  );
  if (switches.length === 0) return null;
  const set = (name: string, to: number): void =>
    desk.act(
      () => (easel.switches = { ...easel.switches, [name]: Math.max(0, Math.min(9999, to | 0)) }),
    );
  return (
    <section class="map-preview" aria-label="Preview">
      <h3>Show the map when</h3>
      {switches.map(([name, highest]) => (
        <label key={name}>
          <span title={name}>{name}</span>
          {highest > 1 ? (
            <input
              type="number"
              min={0}
              value={easel.switches[name] ?? 0}
              onInput={({ currentTarget }) => set(name, Number(currentTarget.value))}
            />
          ) : (
            <input
              type="checkbox"
              checked={Boolean(easel.switches[name])}
              onChange={({ currentTarget }) => set(name, Number(currentTarget.checked))}
            />
          )}
        </label>
      ))}
    </section>
  );
}

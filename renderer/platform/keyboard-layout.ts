import type { KeyLabels } from "../input/key-labels";

/** Chromium's Keyboard Map, which TypeScript's DOM types leave out. */
interface LayoutSource {
  keyboard?: { getLayoutMap(): Promise<Iterable<[string, string]>> };
}

/** Keeps the labels true to the layout, which a player can switch at any time. */
export function followKeyboardLayout(labels: KeyLabels, onChange: () => void): void {
  const ask = async (): Promise<void> => {
    const source = navigator as LayoutSource;
    labels.expectLayout();
    const layout = await source.keyboard?.getLayoutMap().catch(() => undefined);
    if (!layout) return;
    labels.setLayout(layout);
    onChange();
  };
  void ask();
  addEventListener("focus", () => void ask());
  addEventListener("keydown", (event) => labels.learn(event) && onChange(), { capture: true });
}

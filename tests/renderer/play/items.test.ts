import { describe, expect, test } from "vitest";
import { content as builtIn } from "../../support/content";
import { openPlay } from "../../support/play";

const ASLEEP = { awareness: "unaware", facing: "e" };

/** With a well that never takes the line unasked. */
const hooks = [{ on: "use", do: [{ type: "talk", conversation: "well-peered-into", cases: [] }] }];
const content = {
  ...builtIn,
  props: { ...builtIn.props, "key-well": { ...builtIn.props["key-well"], hooks } },
};

function beside(prop, items, options = { content }) {
  return openPlay(
    { board: ["@$#a"], legend: { $: { prop } }, actors: { a: ASLEEP }, items },
    options,
  );
}

function hearOut(play) {
  for (let lines = 0; lines < 40 && play.state.story.line; lines++) play.keys("confirm");
}

describe("walking into a prop", () => {
  test("offers the item that was made for it, and uses it", () => {
    const play = beside("key-well", ["fishing-line"]);
    play.keys("east");
    expect(play.app.describe()).toContain("Use Lodestone on a rope");
    play.keys("confirm");
    hearOut(play);
    expect(play.state.items["toll-key"]).toBe(1);
  });

  test("can still do the usual", () => {
    const play = beside("key-well", ["fishing-line"]);
    play.keys("east", "south", "confirm");
    expect(play.state.story.line.key).toContain("well-peered-into");
  });

  test("asks nothing if the prop takes the item by itself", () => {
    const play = beside("key-well", ["fishing-line"], { content: builtIn });
    play.keys("east");
    expect(play.state.story.line.key).toContain("key-fished-up");
  });

  test("never offers a wrong guess", () => {
    const play = beside("key-well", ["rope"]);
    play.keys("east");
    hearOut(play);
    play.keys("east");
    expect(play.app.screenName).toBe("play");
  });

  test("offers an item that was only found, once the prop has been tried", () => {
    const combinations = { fished: content.combinations["key-fished-up"] };
    const found = beside("key-well", ["fishing-line"], { content: { ...content, combinations } });
    found.keys("east");
    expect(found.app.screenName).toBe("play");
    hearOut(found);
    found.keys("east");
    expect(found.app.screenName).toBe("item-offer");
  });
});

test("bread is aimed at whoever within reach is most hurt", () => {
  const hurt = (health) => ({ side: "ally", health, maxHealth: 6 });
  const play = openPlay({
    board: ["b@c#a"],
    actors: { a: ASLEEP, b: hurt(5), c: hurt(2) },
    items: ["bread"],
  });
  const { controls } = play.context.stack.screens[0].game;
  controls.choose("eat");
  expect(controls.aiming.cursor).toMatchObject({ x: 2, y: 0 });
});

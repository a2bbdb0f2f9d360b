import path from "node:path";
import { expect, test } from "vitest";
import { PAGE_URL, pageFile } from "../../main/page-files";

const pageDir = path.resolve("renderer");

test("the page comes with a policy that allows only its own scripts and styles", () => {
  const response = pageFile(pageDir, PAGE_URL);
  expect(response.path).toBe(path.join(pageDir, "index.html"));
  const policy = response.headers["content-security-policy"];
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
});

test.each(["game/../outside.js", "game/%2e%2e/outside.js"])(
  "emberholt://%s stays in the page's folder",
  (rest) => {
    expect(pageFile(pageDir, `emberholt://${rest}`).path).toBe(path.join(pageDir, "outside.js"));
  },
);

test.each(["game/..%2foutside.js", "game/..\\outside.js", "game/notes.txt", "other/index.html"])(
  "emberholt://%s is not found",
  (rest) => {
    expect(pageFile(pageDir, `emberholt://${rest}`)).toEqual({ error: -6 });
  },
);

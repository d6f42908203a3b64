import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

// The source's imports are checked elsewhere, but the bundler may put a shared module in one chunk with Node's.
test("nothing that the built main entry can load imports a module of Node", () => {
  const reached = new Set([join(ROOT, "dist/index.js")]);
  const ofNode = [];
  for (const file of reached) {
    for (const [, name] of readFileSync(file, "utf8").matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)) {
      if (name.startsWith("node:")) ofNode.push(`${file}: ${name}`);
      if (/^\.\.?\/.*-[\w-]{8}\.js$/.test(name)) reached.add(join(dirname(file), name));
    }
  }
  expect(reached.size).toBeGreaterThan(10);
  expect(ofNode).toEqual([]);
});

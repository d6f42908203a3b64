import { expect, test } from "vitest";
import { BUILT_CLI, folderWith, start } from "./support/cli.ts";
import { OVERSIZED, SMALL_HEAP } from "./support/oversized.ts";

test.each(Object.entries(OVERSIZED))(
  "%s is refused in a few lines, on a small heap",
  async (_, { files, args, names }) => {
    const { status, stderr } = await start([process.execPath, SMALL_HEAP, BUILT_CLI, ...args], {
      cwd: folderWith(files()),
    }).ended;
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(names) });
    expect(stderr.trim().split("\n").length).toBeLessThanOrEqual(21);
    expect(stderr.length).toBeLessThan(6000);
  },
);

import { expect, test } from "vitest";
import { zapas } from "./support/cli.ts";

test("zapas fit takes several words, and draws the zones", { timeout: 60_000 }, async () => {
  const { status, stdout } = await zapas(["fit", "Ø50", "Н7", "/", "g6"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Shaft g6 +−9 +−25 +16 +49\.991 +49\.975/);
  expect(stdout).toMatch(/Ø50 +0 ─/);
});

test("zapas fit takes a size alone with --set", { timeout: 60_000 }, async () => {
  const range = ["--set", "required.minClearance=20", "--set", "required.maxClearance=100"];
  const { stdout } = await zapas(["fit", "40", ...range, "--format", "json"]);
  expect(JSON.parse(stdout).values["fit.name"].value).toBe("H7/f7");
});

test("zapas fit refuses a class that does not exist at the size", { timeout: 60_000 }, async () => {
  const { status, stderr } = await zapas(["fit", "20t6"]);
  expect(status).toBe(2);
  expect(stderr).toContain("over 24 up to 3150 mm");
});

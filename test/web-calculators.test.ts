import { statSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CALCULATOR_IDS, loadCalculator } from "../src/calculators/calculate.ts";
import { APP_FILE, IN_BROWSER, verdictOn } from "./support/browser.ts";
import { folderWith, zapas } from "./support/cli.ts";
import { lacks } from "./support/programs.ts";
import { button, openTab, resultOf, savedText, seriousFindings, useApp } from "./support/web-app.ts";

/** Node and the browser may differ in the last binary digits of a sine or a power, and an iteration carries that on. */
const AGREEMENT = 1e-7;

function closeTo(value) {
  if (typeof value !== "number") return value;
  return expect.toSatisfy((found) => Math.abs(found - value) <= AGREEMENT * Math.abs(value) + 1e-9, `about ${value}`);
}

it("is one file under 6 MB", () => {
  expect(statSync(APP_FILE).size).toBeLessThan(6e6);
});

describe.skipIf(lacks("chromium"))("every calculator, from file://", IN_BROWSER, () => {
  const open = useApp();

  it("has a card with a picture on the start page", async () => {
    const page = await open();
    await page.locator(".card").first().waitFor();
    const links = await page.locator(".card").evaluateAll((cards) => cards.map((card) => card.getAttribute("href")));
    expect(links).toEqual(CALCULATOR_IDS.map((calc) => `#/${calc}`));
    await expect.poll(() => page.locator(".thumbnail:empty").count(), { timeout: 120_000 }).toBe(0);
    expect(await seriousFindings(page)).toEqual([]);
  });

  it.each(CALCULATOR_IDS)("%s gives the command line's figures", async (calc) => {
    const page = await open(`#/${calc}`);
    const verdict = await verdictOn(page);
    expect(await seriousFindings(page)).toEqual([]);
    if ((await loadCalculator(calc)).needsEngines) {
      expect(await page.locator(".elsewhere pre").textContent()).toBe(`zapas check ${calc}.yaml -o note.html`);
      expect(await page.locator(".fault").count()).toBe(0);
      return;
    }

    const cwd = folderWith({ "case.yaml": await savedText(page) });
    const expected = JSON.parse((await zapas(["check", "case.yaml", "--format", "json"], { cwd })).stdout);
    const values = Object.entries(expected.values).map(([id, entry]) => [
      id,
      { ...entry, value: closeTo(entry.value) },
    ]);
    expect(verdict).toBe(expected.verdict);
    expect((await resultOf(page)).values).toEqual(Object.fromEntries(values));
    const shown = await page
      .locator("[data-check]")
      .evaluateAll((rows) =>
        rows.map((row) => [row.dataset.check, Number(row.querySelector(".gauge-figure").textContent)]),
      );
    const checks = expected.checks.map(({ id, utilisation }) => [id, expect.closeTo(utilisation, 1.99)]);
    expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(checks));

    await openTab(page, "Sweep");
    await page.locator(".study :is(.paper, .study-fault)").first().waitFor();
    expect(await page.locator(".study").textContent()).not.toContain("Internal error");
    await button(page, "RU").click();
    await openTab(page, "Записка");
    await page.locator('.zapas-note[lang="ru"]').waitFor();
    expect(await verdictOn(page)).toBe(expected.verdict);
  });
});

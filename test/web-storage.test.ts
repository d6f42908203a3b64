import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { packCase, unpackCase } from "../src/web/state/link.ts";
import { APP, field, IN_BROWSER, verdictOn } from "./support/browser.ts";
import { ROOT } from "./support/cli.ts";
import { lacks } from "./support/programs.ts";
import { button, chooseFiles, downloaded, openTab, savedText, useApp } from "./support/web-app.ts";

const FLANGE = readFileSync(join(ROOT, "examples/flange.yaml"), "utf8");
const THIN = FLANGE.replace("thickness: 30 mm", "thickness: 20 mm");

const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function reloadWith(page, entries) {
  await page.evaluate((all) => Object.assign(localStorage, all) && undefined, entries);
  await page.reload();
}

describe("a link", () => {
  it("gives the text back, and nothing if it is cut short or unpacks to too much", () => {
    const packed = packCase(FLANGE);
    expect(unpackCase(packed)).toBe(FLANGE);
    for (let length = 0; length < packed.length - 1; length++)
      expect(unpackCase(packed.slice(0, length))).toBeUndefined();
    expect(unpackCase(packCase("#".repeat(2e6)))).toBeUndefined();
  });
});

describe.skipIf(lacks("chromium"))("keeping work", IN_BROWSER, () => {
  const open = useApp();

  it("survives a reload, is saved, and opens again elsewhere", async () => {
    const page = await open("#/flange");
    await field(page, "flange.thickness").fill("20");
    // The browser learns the case's new address a moment after the page does, and reloads the one that it knows.
    await page.waitForURL(/#\/case\//);
    expect(await verdictOn(page)).toBe("fail");
    await page.reload();
    expect(await verdictOn(page)).toBe("fail");
    const { name, bytes } = await downloaded(page, () => page.keyboard.press("Control+s"));
    expect([name, String(bytes)]).toEqual(["flange.yaml", THIN]);

    const other = await open();
    await chooseFiles(other, button(other, "Open"), { "joint.yaml": bytes });
    expect(await verdictOn(other)).toBe("fail");
    expect(await savedText(other)).toBe(THIN);
    await other.getByRole("link", { name: "Zapas" }).click();
    await button(other, "Delete: joint.yaml").click();
    await button(other, "Delete").click();
    expect(await stored(other)).toEqual({ "zapas.version": "1" });
  });

  it("opens a file as Windows saves it, and keeps its line ends", async () => {
    const page = await open();
    const text = FLANGE.replaceAll("\n", "\r\n");
    await chooseFiles(page, button(page, "Open"), { "JOINT.YML": Buffer.from(`\ufeff${text}`, "utf16le") });
    await field(page, "flange.thickness").fill("20");
    expect(await savedText(page)).toBe(THIN.replaceAll("\n", "\r\n"));
  });

  it("opens a store of version 1", async () => {
    const page = await open();
    const record = JSON.stringify({ name: "joint.yaml", text: THIN, changed: 1e12 });
    await reloadWith(page, { "zapas.version": "1", "zapas.language": "ru", "zapas.case.abc": record });
    await page.getByRole("link", { name: /joint\.yaml.*Фланцевое соединение/ }).click();
    expect(await verdictOn(page)).toBe("fail");
  });

  it("leaves a newer store untouched, and says so", async () => {
    const page = await open("#/flange");
    const newer = { "zapas.version": "2", "zapas.case.abc": "anything" };
    await reloadWith(page, newer);
    await field(page, "flange.thickness").fill("20");
    expect(await verdictOn(page)).toBe("fail");
    expect(await page.getByRole("alert").textContent()).toMatch(/newer or unknown version/);
    const { bytes } = await downloaded(page, () => button(page, "Download what is stored").click());
    expect([await stored(page), JSON.parse(String(bytes))]).toEqual([newer, newer]);
  });

  it("leaves an unreadable case untouched, and says so", async () => {
    const page = await open();
    await reloadWith(page, { "zapas.version": "1", "zapas.case.abc": '{"text": "calc' });
    expect(await page.getByRole("alert").textContent()).toMatch(/cannot be read/);
    await page.locator('a[href="#/flange"]').click();
    await field(page, "flange.thickness").fill("20");
    expect((await stored(page))["zapas.case.abc"]).toBe('{"text": "calc');
  });

  it("says when the store is full", async () => {
    const page = await open("#/flange");
    await page.evaluate(() => {
      for (let size = 2 ** 22, key = 0; size > 8; key++) {
        try {
          localStorage.setItem(`other${key}`, "x".repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await field(page, "flange.thickness").fill("20");
    expect(await page.getByRole("alert").textContent()).toMatch(/storage is full/);
  });

  it("follows a case that another tab changes", async () => {
    const page = await open("#/flange");
    await field(page, "flange.thickness").fill("32");
    const second = await page.context().newPage();
    await second.goto(page.url());
    await field(second, "flange.thickness").fill("20");
    await expect.poll(() => field(page, "flange.thickness").inputValue(), { timeout: 30_000 }).toBe("20");
    expect(await verdictOn(page)).toBe("fail");
  });

  it("passes a case on in a link, whose text stays text", async () => {
    const title = "<b id=marked>bold</b> </style> & more";
    const page = await open("#/flange");
    await field(page, "title").fill(title);
    await button(page, "Link").click();
    const hash = (await page.locator("dialog textarea").inputValue()).slice(APP.length);

    const other = await open(hash);
    await openTab(other, "Note");
    expect(await other.locator(".zapas-note h1").textContent()).toBe(title);
    expect(await other.locator("#marked").count()).toBe(0);
    expect(await stored(other)).toEqual({});
    expect(await (await open(hash.slice(0, -20))).locator(".toast").textContent()).toMatch(/cut short/);
  });
});

import { readFileSync } from "node:fs";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { APP, launchChromium } from "./browser.ts";

/** Gives the tests of a `describe` their way to open the app. Any request or console error fails the test. */
export function useApp() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async (hash = "", { app = APP, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, locale: "en-GB", ...options });
    const complaints = [];
    context.on("request", (request) => {
      if (!request.url().startsWith(app) && !/^(blob|data):/.test(request.url())) complaints.push(request.url());
    });
    context.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.setDefaultTimeout(60_000);
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(app + hash);
    return page;
  };
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const openTab = (page, name) => page.getByRole("tab", { name, exact: true }).click();

export async function downloaded(page, act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function fromMenu(page, name) {
  await button(page, "Download").click();
  return downloaded(page, () => page.locator("#downloads").getByRole("button", { name }).click());
}

export const savedText = async (page) => String((await downloaded(page, () => button(page, "Save").click())).bytes);
export const resultOf = async (page) => JSON.parse(String((await fromMenu(page, /JSON$/)).bytes));

export async function chooseFiles(page, control, files: Record<string, string | Uint8Array>) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), control.click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) })),
  );
}

export function paste(control, text) {
  return control.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export function drop(target, name, text) {
  return target.evaluate(
    (element, [fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

/** What axe-core finds serious or critical. */
export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";
import { findProgram } from "./programs.ts";

export const APP_FILE = join(import.meta.dirname, "../../dist/zapas.html");
export const APP = pathToFileURL(APP_FILE).href;

/** Without these the browser calls home by itself. */
const QUIET = ["background-networking", "component-update", "sync", "quic", "gpu"].map((what) => `--disable-${what}`);

export function launchChromium() {
  return chromium.launch({ executablePath: findProgram("chromium"), args: [...QUIET, "--no-first-run"] });
}

export const field = (page: Page, path: string) => page.locator(`[id="field-${path}"]`);

/** Waits until the result on screen is that of the inputs on screen. */
export function verdictOn(page: Page) {
  return page.locator('[data-verdict]:not([data-verdict="pending"])').getAttribute("data-verdict");
}

/** A browser is several processes that race on a busy machine, so a test there gets a second try. */
export const IN_BROWSER = { retry: 1 };

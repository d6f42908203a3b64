import { statSync } from "node:fs";
import { APP, APP_FILE, launchChromium, verdictOn } from "../test/support/browser.ts";
import type { Measurement } from "./measure.ts";

const WARM_UP = 5;
const EDITS = 40;

/** Runs in the page: from an input event to the end of the frame that paints its result. */
const TIMED_EDIT = `(thickness) => new Promise((resolve) => {
  const input = document.getElementById("field-flange.thickness");
  const verdict = document.querySelector("[data-verdict]");
  const start = performance.now();
  new MutationObserver((_, observer) => {
    if (verdict.dataset.verdict === "pending") return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  }).observe(verdict, { attributes: true });
  input.value = thickness;
  input.dispatchEvent(new Event("input"));
})`;

export default async function* (): AsyncIterable<Measurement> {
  const { size } = statSync(APP_FILE);
  yield { name: "zapas.html, MB", measure: `${size} bytes`, figure: size / 1e6, atMost: 6 };

  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`${APP}#/flange`);
    await verdictOn(page);
    const opened = await page.evaluate<number>("performance.now()");
    yield { name: "from opening to the first result, ms", measure: "one run", figure: opened };

    const times: number[] = [];
    for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
      await page.waitForTimeout(100);
      times.push(await page.evaluate<number>(`(${TIMED_EDIT})(${20 + edit / 2})`));
    }
    const sorted = times.slice(WARM_UP).sort((first, second) => first - second);
    const measure = `slowest of ${EDITS}: ${sorted.at(-1)?.toFixed(0)} ms`;
    yield { name: "flange edit on screen, median ms", measure, figure: sorted[EDITS / 2] ?? Number.NaN, atMost: 50 };
  } finally {
    await browser.close();
  }
}

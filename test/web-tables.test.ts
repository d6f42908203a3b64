import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { check } from "../src/index.ts";
import { field, IN_BROWSER, verdictOn } from "./support/browser.ts";
import { lacks } from "./support/programs.ts";
import { button, chooseFiles, drop, paste, resultOf, savedText, seriousFindings, useApp } from "./support/web-app.ts";

const RECORD = "calc: load-record\nrecord: data/run.csv\n";

const samples = (count, peak) => Array.from({ length: count }, (_, at) => (at % 2 === 0 ? -peak : peak)).join("\n");
const highlights = (page) => page.locator(".output > :not(.outdated) .highlights").textContent();

async function expectHighlight(page, pattern) {
  await expect.poll(() => highlights(page), { timeout: 60_000 }).toMatch(pattern);
}

describe.skipIf(lacks("chromium"))("tables and files", IN_BROWSER, () => {
  const open = useApp();

  it("takes a table pasted from a Russian spreadsheet, and lets a cell be changed", async () => {
    const page = await open("#/sn-curve");
    const cell = (row, column) => page.getByRole("textbox", { name: `${column}, row ${row}`, exact: true });
    const lines = [
      "Cycles\tAmplitude, MPa",
      "50000\t350,5",
      "90000\t350,5",
      "200000\t300",
      "310000\t300",
      "900000\t250",
    ];
    await paste(cell(1, "Amplitude"), `${lines.join("\r\n")}\r\n`);
    await cell(5, "Cycles").fill("950000");
    await verdictOn(page);
    const typed = parse(await savedText(page));
    expect(typed.tests.map(({ amplitude, cycles }) => [amplitude, cycles])).toEqual([
      [350.5, 50_000],
      [350.5, 90_000],
      [300, 200_000],
      [300, 310_000],
      [250, 950_000],
    ]);
    expect((await resultOf(page)).checks[0].utilisation).toBeCloseTo((await check(typed)).checks[0].utilisation, 6);
  });

  it("says why a paste cannot be read, and keeps the table", async () => {
    const page = await open("#/sn-curve");
    const before = await savedText(page);
    await button(page, "Paste").first().click();
    await page.locator("dialog textarea").fill("350\t50000\n300\tmany\n");
    await button(page, "Replace the table").click();
    expect(await page.locator("dialog .fault").textContent()).toMatch(/line 2.*many/);
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press("Escape");
    expect(await savedText(page)).toBe(before);
  });

  it("keeps a long paste as a file", async () => {
    const page = await open("#/load-record");
    await paste(field(page, "record.1.sample"), samples(5000, 70));
    await expectHighlight(page, /5000.*70\sMPa/);
    expect(parse(await savedText(page)).record).toBe("record.txt");
  });

  it("reads a dropped file, reads it anew when it is dropped again, and has it after a reload", async () => {
    const page = await open("#/load-record");
    await drop(page.locator(".table-field"), "run.csv", samples(100, 70));
    await expectHighlight(page, /100.*70\sMPa/);
    await drop(page.locator("body"), "run.csv", samples(200, 90));
    await expectHighlight(page, /200.*90\sMPa/);
    await page.reload();
    await expectHighlight(page, /200.*90\sMPa/);
  });

  it("asks for a file that a case names, and takes one that is opened with it", async () => {
    const page = await open();
    await chooseFiles(page, button(page, "Open"), { "case.yaml": RECORD });
    expect(await verdictOn(page)).toBe("refused");
    expect(await page.locator('[data-path="record"] .fault').textContent()).toMatch(/choose it or drop it here/);
    await chooseFiles(page, button(page, "Choose file"), { "run.csv": samples(100, 70) });
    await expectHighlight(page, /100.*70\sMPa/);
    expect(await savedText(page)).toBe(RECORD);

    await chooseFiles(page, button(page, "Open"), { "run.csv": samples(300, 80), "other.yaml": RECORD });
    await expectHighlight(page, /300.*80\sMPa/);
  });

  it("shows the progress of a long record, and cancels it", async () => {
    const page = await open("#/load-record");
    await verdictOn(page);
    await page.locator(".table-field").evaluate(
      (element, lines) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(Array(400).fill(new Blob([lines])), "long.csv"));
        element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      `${samples(100_000, 70)}\n`,
    );
    await page.locator(".verdict progress[value]").waitFor();
    await button(page, "Cancel").click();
    expect(await verdictOn(page)).toBe("idle");
    expect(await page.locator(".outdated .highlights").count()).toBe(1);
    await button(page, "Undo").click();
    expect(await verdictOn(page)).toBe("none");
  });

  it("shows the unit that a field has in this case", async () => {
    const page = await open("#/load-record");
    await field(page, "quantity").selectOption("force");
    await field(page, "gate").fill("");
    expect(await field(page, "gate").locator("..").textContent()).toBe("N");
    expect(await page.locator(".grid .column-unit").textContent()).toMatch(/, N$/);
  });
});

describe.skipIf(lacks("chromium"))("the search box", IN_BROWSER, () => {
  const open = useApp();

  it("finds calculators in either language, and answers a designation", async () => {
    const page = await open();
    const search = page.getByRole("searchbox");
    await search.fill("фланцы");
    expect(await page.locator(".card").first().getAttribute("href")).toBe("#/flange");

    // ISO 286-2: H7 is +25/0 and g6 is −9/−25 at 50 mm.
    await search.fill("50H7/g6");
    const answer = () => page.locator(":not(.outdated) > .answer").first().textContent();
    await expect.poll(answer, { timeout: 60_000 }).toMatch(/Least clearance\D*9\sµm.*Greatest clearance\D*50\sµm/);
    expect(await seriousFindings(page)).toEqual([]);

    // ISO 965-2: the pitch diameter of M12-6g lies from 10.679 to 10.829 mm.
    await search.fill("M12-6g");
    await expect.poll(answer, { timeout: 60_000 }).toMatch(/10\.829.*10\.679|10\.679.*10\.829/);
    await search.press("Enter");
    expect(await field(page, "designation").inputValue()).toBe("M12-6g");
  });
});

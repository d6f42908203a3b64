import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { check } from "../src/index.ts";
import { field, IN_BROWSER, verdictOn } from "./support/browser.ts";
import { lacks } from "./support/programs.ts";
import { button, downloaded, fromMenu, openTab, savedText, seriousFindings, useApp } from "./support/web-app.ts";

describe.skipIf(lacks("chromium"))("working on a flange", IN_BROWSER, () => {
  const open = useApp();

  it("goes from pass to fail and back, and never shows an old result as current", async () => {
    const page = await open("#/flange");
    expect(await verdictOn(page)).toBe("pass");
    const atOnce = await field(page, "flange.thickness").evaluate(async (input) => {
      input.value = "20";
      input.dispatchEvent(new Event("input"));
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      return [document.querySelector("[data-verdict]").dataset.verdict, !!document.querySelector(".outdated .checks")];
    });
    expect(atOnce).toEqual(["pending", true]);
    expect(await verdictOn(page)).toBe("fail");

    await field(page, "flange.thickness").fill("20 kg");
    expect(await verdictOn(page)).toBe("refused");
    expect(await page.locator('[data-path="flange.thickness"] .fault').textContent()).toMatch(/wrong kind of unit/);
    expect(await page.locator(".outdated [inert] .checks").count()).toBe(1);
    expect(await button(page, "Download").isDisabled()).toBe(true);
    expect(await seriousFindings(page)).toEqual([]);

    await field(page, "flange.thickness").fill("3,0 cm");
    expect(await verdictOn(page)).toBe("pass");
    expect(await page.locator(".outdated").count()).toBe(0);
  });

  it("keeps comments and the unit on show, and undoes a field at a time", async () => {
    const page = await open("#/flange");
    const original = await savedText(page);
    await field(page, "axialForce").fill("");
    await field(page, "axialForce").pressSequentially("20");
    await field(page, "pressure").fill("5 bar");
    const edited = original.replace("15 kN", "20 kN").replace("0.6 MPa", "5 bar  ");
    expect(await savedText(page)).toBe(edited);
    expect(await field(page, "pressure").locator("..").textContent()).toBe("bar");

    await page.keyboard.press("Control+z");
    expect(await field(page, "pressure").inputValue()).toBe("0.6");
    await button(page, "Undo").click();
    expect(await savedText(page)).toBe(original);
    await page.keyboard.press("Control+y");
    await page.keyboard.press("Control+Shift+z");
    expect(await savedText(page)).toBe(edited);
  });

  it("reads a comma as decimal in Russian, and asks in English", async () => {
    const page = await open("#/flange");
    await field(page, "pressure").fill("1,250");
    expect(await verdictOn(page)).toBe("refused");
    await button(page, "RU").click();
    await field(page, "pressure").fill("1,125");
    await button(page, "EN").click();
    expect(parse(await savedText(page)).pressure).toBe("1.125 MPa");
  });

  it("shows the fields that apply, searches pickers, and changes one property of an inherited material", async () => {
    const page = await open("#/flange");
    await verdictOn(page);
    expect(await field(page, "flange.hubLength").count()).toBe(0);
    await field(page, "flange.type").selectOption("weld-neck");
    await field(page, "flange.hubLength").fill("40");
    await field(page, "flange.type").selectOption("flat");
    await button(page, "Remove: Hub length").click();

    await field(page, "flange.material.grade").fill("09г2c");
    expect(await page.getByRole("listbox").getByRole("option").allTextContents()).toEqual(["09Г2С"]);
    await verdictOn(page);
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press("Enter");
    await button(page, "Mating flange").click();
    expect(await field(page, "mate.thickness").getAttribute("placeholder")).toBe("30");
    await button(page.locator('[data-path="mate"]'), "Properties: Material").click();
    await field(page, "mate.material.allowable").pressSequentially("120");
    const { flange, mate } = parse(await savedText(page));
    expect(flange).toMatchObject({ type: "flat", material: "09Г2С" });
    expect(flange).not.toHaveProperty("hubLength");
    expect(mate).toEqual({ material: { grade: "09Г2С", allowable: "120 MPa" } });
  });

  it("adds and removes the entries of a list", async () => {
    const page = await open("#/flange");
    await button(page, "Other regimes").click();
    await button(page, "Regime").click();
    await field(page, "otherRegimes.2.pressure").fill("0.3");
    await field(page, "otherRegimes.2.temperature").fill("100");
    await button(page, "Remove: Regime 1").click();
    expect(await verdictOn(page)).toBe("pass");
    expect(parse(await savedText(page)).otherRegimes).toEqual([{ pressure: "0.3 MPa", temperature: "100 °C" }]);
  });

  it("lights the focused field's dimension, and focuses a dimension's field", async () => {
    const page = await open("#/flange");
    const text = (path) => page.locator(`[data-field="${path}"] text`).last();
    const colour = () => text("flange.thickness").evaluate((element) => getComputedStyle(element).fill);
    const unlit = await colour();
    await field(page, "flange.thickness").focus();
    expect(await colour()).not.toBe(unlit);
    await text("gasket.width").click();
    expect(await page.evaluate(() => document.activeElement.id)).toBe("field-gasket.width");
    expect(await colour()).toBe(unlit);
  });

  it("follows the text tab, and leaves text that it cannot read alone", async () => {
    const page = await open("#/flange");
    await openTab(page, "Text");
    const editor = page.getByRole("textbox", { name: "The case as YAML" });
    const text = (await editor.inputValue()).replace("thickness: 30 mm", "thickness: 20 mm");
    await editor.fill(text);
    expect(await verdictOn(page)).toBe("fail");
    await editor.fill(`${text}pressure: 1\n`);
    expect(await verdictOn(page)).toBe("refused");
    await openTab(page, "Form");
    expect(await page.locator(".unreadable").textContent()).toMatch(/given twice/);
  });

  it("downloads the note for Word, as HTML and as a workbook, and prints it", async () => {
    const page = await open("#/flange");
    await field(page, "title").fill("Joint <V-101>");
    await verdictOn(page);
    const word = await fromMenu(page, /DOCX/);
    const parts = unzipSync(word.bytes);
    expect(word.name).toBe("Joint  V-101.docx");
    expect(strFromU8(parts["word/document.xml"])).toMatch(/Joint &lt;V-101&gt;[\s\S]*<m:oMath>/);
    expect(strFromU8(parts["word/media/figure1.png"].subarray(1, 4))).toBe("PNG");
    expect(parts["word/media/figure1.png"].length).toBeGreaterThan(20_000);
    expect(String((await fromMenu(page, /HTML/)).bytes)).toContain("<h1>Joint &lt;V-101&gt;</h1>");
    expect(Object.keys(unzipSync((await fromMenu(page, /XLSX/)).bytes))).toContain("xl/workbook.xml");

    await page.evaluate(() => {
      window.print = () => document.body.classList.add("printing");
    });
    await page.keyboard.press("Control+p");
    await page.locator("body.printing").waitFor();
    await page.emulateMedia({ media: "print" });
    expect([await page.locator("#printed h1").isVisible(), await page.locator("#app").isVisible()]).toEqual([
      true,
      false,
    ]);
  });

  it("shows the note, whose links leave the address alone", async () => {
    const page = await open("#/flange");
    await openTab(page, "Note");
    await page.locator(".zapas-note nav a").last().click();
    expect(new URL(page.url()).hash).toBe("#/flange");
    expect(await seriousFindings(page)).toEqual([]);
  });

  it("sizes a field by keyboard to the first value that passes", async () => {
    const page = await open("#/flange");
    await verdictOn(page);
    await field(page, "flange.thickness").press("Alt+Enter");
    await page.locator(".sizing-answer.is-found").waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press("Enter");
    const sized = parse(await savedText(page));
    const thinner = { ...sized, flange: { ...sized.flange, thickness: Number.parseFloat(sized.flange.thickness) - 1 } };
    expect([(await check(sized)).verdict, (await check(thinner)).verdict]).toEqual(["pass", "fail"]);
  });

  it("sweeps two fields, and cancels a long sweep while the form stays live", async () => {
    const page = await open("#/flange");
    await verdictOn(page);
    await field(page, "flange.thickness").focus();
    await openTab(page, "Sweep");
    await page.getByLabel("And, for a map").selectOption("pressure");
    const box = (name, at) => page.locator(".study").getByRole("textbox", { name }).nth(at);
    await box(/^Step/, 1).fill("0,00005");
    await page.locator(".study progress[value]").waitFor();
    await field(page, "flange.shellThickness").fill("5");
    expect(await verdictOn(page)).toBe("fail");
    await button(page.locator(".study"), "Cancel").click();
    await button(page, "Calculate").waitFor();

    await box(/^Step/, 1).fill("0,3");
    const rows = String((await downloaded(page, () => button(page, "CSV").click())).bytes)
      .trim()
      .split("\n");
    // 15 to 60 mm by 1, and 0.3 to 1.2 MPa by 0.3.
    expect(rows.length).toBe(1 + 46 * 4);
    expect(await seriousFindings(page)).toEqual([]);
  });

  it("compares with another standard, asking for the field that it needs, and with a stored case", async () => {
    const page = await open("#/flange");
    await field(page, "flange.thickness").fill("36");
    await page.evaluate(() => {
      location.hash = "#/flange";
    });
    await expect.poll(() => field(page, "flange.thickness").inputValue()).toBe("30");
    await openTab(page, "Compare");
    await button(page, "Give this field").click();
    await page.getByRole("textbox", { name: "New value" }).fill("1.5");
    await expect.poll(() => page.locator(".study .paper").textContent(), { timeout: 60_000 }).toMatch(/ГОСТ 34233\.4/);
    await page.getByLabel("Compare with").selectOption({ index: 1 });
    await expect.poll(() => page.locator(".study .paper").textContent(), { timeout: 60_000 }).toMatch(/30\smm36\smm/);
  });

  it("fits a tablet in Russian", async () => {
    const page = await open("#/flange", { viewport: { width: 768, height: 1024 }, locale: "ru", hasTouch: true });
    expect(await verdictOn(page)).toBe("pass");
    const overflowing = await page
      .locator("html, .form, .output")
      .evaluateAll((all) => all.filter((element) => element.scrollWidth > element.clientWidth).length);
    expect(overflowing).toBe(0);
    expect(await field(page, "pressure").inputValue()).toBe("0,6");
    expect(await seriousFindings(page)).toEqual([]);
  });
});

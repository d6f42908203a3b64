import type { Objections } from "../../../sheet/refusal.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { type Crank, describeCrank } from "../crank.ts";
import { describeLoading, type Loading } from "../loading.ts";
import type { ShaftInput } from "../schema.ts";
import { warnOfIdle } from "../steps.ts";
import { headings, omissions } from "../wording/messages.ts";
import { READINGS } from "../wording/places.ts";
import { readings } from "../wording/readings.ts";
import { refusals } from "../wording/refusals.ts";
import { warnings } from "../wording/warnings.ts";
import { checkFatigue, type FatigueOutcome } from "./fatigue.ts";
import { reportLoadCases } from "./load-cases.ts";
import { compareWithLetter, listDepartures } from "./readings.ts";
import { checkRunning } from "./running.ts";
import { describeShaft, type Shaft } from "./shaft.ts";
import { checkStart } from "./start.ts";
import { staticFactors } from "./static-factors.ts";
import { allowableStresses, staticPoints } from "./static-points.ts";

export function objectForRegister({ surface }: ShaftInput, objections: Objections): void {
  if (!surface.finish && !surface.roughnessFactor) objections.add("surface.finish", refusals.noFinish);
}

/** Chapters 3 and 4 under one reading. */
function checkStrength(sheet: Sheet, shaft: Shaft, loading: Loading): FatigueOutcome {
  const { cycle } = loading;
  if (cycle) {
    const k = staticFactors(sheet, shaft);
    const points = staticPoints(shaft, k);
    sheet.section(headings.running);
    const allowables = allowableStresses(sheet, shaft);
    checkRunning(sheet, shaft, points, allowables, cycle);
    checkStart(sheet, shaft, k, points, allowables, cycle.dynamics);
  }
  return checkFatigue(sheet, shaft, loading);
}

/** Russian River Register, Р.008-2004, chapters 2 to 4 and the load cases of chapter 5. */
export function checkToRegister(sheet: Sheet, input: ShaftInput): Crank {
  const { reading } = input;
  sheet.cite(readings.standard[reading]);
  sheet.highlight(sheet.unlisted().clause("", "source").finding("reading", reading, READINGS[reading]));
  const crank = describeCrank(sheet, input);
  const shaft = describeShaft(sheet, crank, reading);
  const loading = describeLoading(sheet, crank);
  const outcome = checkStrength(sheet, shaft, loading);
  if (loading.cycle) reportLoadCases(sheet, loading.cycle, outcome);
  else {
    sheet.warn("static-not-checked", warnings.staticNotChecked);
    warnOfIdle(sheet, [input.engine.strokes, input.allowable.journalFillet, input.allowable.pinFillet]);
  }

  listDepartures(sheet, shaft.toTheLetter);
  if (!shaft.toTheLetter) {
    const letter = new Sheet();
    checkStrength(letter, describeShaft(letter, crank, "letter"), loading);
    compareWithLetter(sheet, letter);
  }

  sheet.omit(omissions.vibration);
  if (loading.cycle) sheet.omit(omissions.staticScheme);
  sheet.omit(omissions.leikin);
  if (input.engine.layout === "vee") sheet.omit(omissions.rodsAtCentre);
  if (input.throw.construction === "semi-built") sheet.omit(omissions.shrinkFit);
  return crank;
}

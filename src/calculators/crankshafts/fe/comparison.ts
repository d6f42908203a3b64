import { Quantity } from "../../../sheet/quantity.ts";
import { everyEntry } from "../../../sheet/record.ts";
import { Objections } from "../../../sheet/refusal.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { concentrationFactors } from "../m53/factors.ts";
import { checkToRegister } from "../register/method.ts";
import type { ShaftInput } from "../schema.ts";
import type { Criterion } from "../spots/criterion.ts";
import { PLACES } from "../wording/places.ts";
import type { Analysis, Place } from "./cycle.ts";
import { type Factors, journalFactors, throwFactors } from "./factors.ts";
import type { Verdict } from "./safety.ts";
import type { FeInput } from "./schema.ts";
import { captions, columns, headings, LOADINGS, remarks, warnings } from "./wording/messages.ts";

/** The same case by the formulas, worked on a draft. None of it enters the verdict. */
export interface Formulas {
  valueAt(id: string): number | undefined;
  /** The lowest safety factor of the checks whose ids match. */
  safetyOf(ids: RegExp): number | undefined;
  readonly isOutOfRange: boolean;
}

/** The points of chapter 4 that lie in each spot. */
const FATIGUE_CHECKS: Readonly<Record<Place, RegExp>> = {
  journalFillet: /^fatigue\.(journalFillet|webJournalSide)$/,
  pinFillet: /^fatigue\.(pinFillet|pinFlank|webPinSide)$/,
  pinHole: /^fatigue\.pinHole$/,
  journalHole: /^fatigue\.journalHole$/,
};

export function workFormulas(input: FeInput, { βT }: Criterion): Formulas {
  const solid: ShaftInput = {
    ...input,
    throw: { ...input.throw, construction: "solid" },
    surface: { ...input.surface, finish: undefined, roughnessFactor: βT },
  };
  const draft = new Sheet();
  const crank = checkToRegister(draft, solid);
  // Outside its ranges M53 gives no factors.
  new Objections().attempt(() => concentrationFactors(draft, crank, crank.h));
  const { record } = draft;
  const values = new Map(everyEntry(record).flatMap((entry) => (entry instanceof Quantity ? [[entry.id, entry]] : [])));
  return {
    valueAt: (id) => values.get(id)?.value,
    safetyOf(ids) {
      const safeties = record.checks.filter(({ id, relation }) => ids.test(id) && relation === "≥");
      return safeties.length > 0 ? Math.min(...safeties.map(({ left }) => left.value)) : undefined;
    },
    isOutOfRange: record.warnings.some(({ code }) => code === "out-of-range"),
  };
}

function quantitiesIn(part: unknown): Quantity[] {
  if (part instanceof Quantity) return [part];
  return typeof part === "object" && part !== null ? Object.values(part).flatMap(quantitiesIn) : [];
}

/** A user who gives a measured factor or an allowable stress must not think that the verdict rests on it. */
export function warnOfFormulaFields(sheet: Sheet, input: FeInput): void {
  const { throw: sizes, material } = input;
  const fields = quantitiesIn([
    [sizes.frontWebArm, sizes.rearWebArm, sizes.journalArm, sizes.counterweightOffset],
    [input.journal, input.pin].map(({ boreDistance, offsetFactor }) => [boreDistance, offsetFactor]),
    [material.torsionEndurance, material.pulsatingBending, material.pulsatingTorsion],
    [input.factors, input.allowable, input.start],
  ]).flatMap(({ id, origin }) => (origin === "typed" ? [id] : []));
  if (input.reading === "letter") fields.unshift("reading");
  if (fields.length > 0) sheet.warn("field-not-used", fill(warnings.formulasOnly, { fields }));
}

export function compareWithFormulas(
  sheet: Sheet,
  analysis: Analysis,
  verdicts: readonly Verdict[],
  formulas: Formulas,
) {
  const { input, model, journal } = analysis;
  const factors: Partial<Record<Place, Factors>> = {
    ...throwFactors(model, input.web.width.base),
    ...(journal && { journalHole: journalFactors(journal, model.shape.journal) }),
  };
  const places = Object.keys(factors) as Place[];
  const clause = sheet.unlisted().clause("5.5.3", "derived");
  const rows = places.flatMap((place) =>
    (["bending", "torsion"] as const).map((load) => [
      PLACES[place],
      LOADINGS[load],
      clause.computed(
        `factors.fe.${place}.${load}`,
        load === "bending" ? "α_σ" : "α_τ",
        factors[place]?.[load] ?? 0,
        "",
      ).value,
      formulas.valueAt(`factors.m53.${place}.${load}`),
      formulas.valueAt(`factors.static.${place}.${load}`),
    ]),
  );
  sheet.section(headings.comparison);
  sheet.remark(remarks.factors);
  sheet.table("factors", captions.factors, columns.factors, () => rows);
  const safeties = places.map((place) => [
    PLACES[place],
    verdicts.find((verdict) => verdict.place === place)?.rating.fatigueSafety?.value,
    formulas.safetyOf(FATIGUE_CHECKS[place]),
  ]);
  sheet.table("comparison", captions.comparison, columns.comparison, () => safeties);
  const [running = 0, start = 0] = [formulas.safetyOf(/^static\./), formulas.safetyOf(/^start\./)];
  sheet.remark(fill(remarks.staticByFormulas, { running, start }));
  if (formulas.isOutOfRange) sheet.remark(remarks.formulasOutOfRange);
}

/** C = (D − d)/L = 2·tan(α/2), 6.1: whichever of them are given, the rest follow. */
import { quote } from "../../../input/letters.ts";
import type { Clause } from "../../../sheet/clause.ts";
import { formatNumber } from "../../../sheet/format.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Language, type Text, t } from "../../../sheet/text.ts";
import { denoised, FINE } from "../common.ts";
import { type ConeInput, TAPERS } from "./schema.ts";
import { REFUSALS } from "./wording.ts";

export interface Cone {
  readonly C: Quantity;
  readonly alpha: Quantity;
  readonly D: Quantity | undefined;
  readonly d: Quantity | undefined;
  readonly L: Quantity | undefined;
}

const TAPER = /^[◁▷⊲⊳<>]?\s*(\d{1,6}(?:\.\d{1,20})?)(?:\s*[:/∶]\s*(\d{1,6}(?:\.\d{1,20})?))?$/;

function readTaper(clause: Clause, typed: string | Quantity): Quantity {
  if (typeof typed !== "string") return typed;
  const [, top, bottom] = TAPER.exec(typed.replaceAll(",", ".")) ?? [];
  const value = Number(top) / Number(bottom ?? 1);
  if (!(value >= TAPERS.min && value <= TAPERS.max)) {
    refuse("taper", fill(REFUSALS.taper, { text: quote(typed), ...TAPERS }));
  }
  if (bottom === undefined) return clause.given("taper", "C", value, "", { exact: true });
  return clause.step("taper", "C", "", FINE)`${Number(top)} / ${Number(bottom)}`;
}

function refuseMisfits({ largeDiameter, smallDiameter, length, taper, angle }: ConeInput): void {
  const objections = new Objections();
  const missing = Object.entries({ largeDiameter, smallDiameter, length }).filter(([, size]) => !size);
  if (taper !== undefined && angle) objections.add("angle", REFUSALS.taperAndAngle);
  else if (taper === undefined && !angle) for (const [field] of missing) objections.add(field, REFUSALS.tooFew);
  else if (missing.length === 0) objections.add(angle ? "angle" : "taper", REFUSALS.tooMany);
  if (largeDiameter && smallDiameter && smallDiameter.value >= largeDiameter.value) {
    objections.add("smallDiameter", fill(REFUSALS.notSmaller, { other: "largeDiameter", size: largeDiameter }));
  }
  objections.refuseIfAny();
}

/** `2°51′51.1″` */
export function inSexagesimal({ value }: Quantity): Text {
  const tenths = Math.round(Math.abs(value) * 36_000);
  const minutes = String(Math.floor(tenths / 600) % 60).padStart(2, "0");
  const written = (language: Language) =>
    `${value < 0 ? "−" : ""}${Math.floor(tenths / 36_000)}°${minutes}′${formatNumber((tenths % 600) / 10, language)}″`;
  return t(written("en"), written("ru"));
}

function asRatio({ value }: Quantity): Text {
  const written = (language: Language) => `1:${formatNumber(1 / value, language, 5)}`;
  return t(written("en"), written("ru"));
}

export function solveCone(sheet: Sheet, input: ConeInput): Cone {
  refuseMisfits(input);
  const { taper, angle } = input;
  let { largeDiameter: D, smallDiameter: d, length: L } = input;
  for (const typed of [D, d, L, angle, typeof taper === "object" && taper]) if (typed) sheet.echo(typed.id, typed);

  const clause = sheet.clause("6.1", "source");
  const fromSizes = () => clause.step("taper", "C", "", FINE)`(${D as Quantity} - ${d as Quantity}) / ${L as Quantity}`;
  const fromAngle = angle && clause.step("taper", "C", "", FINE)`2 * tan(${angle} / 2)`;
  const C = fromAngle ?? (taper === undefined ? fromSizes() : readTaper(clause, taper));
  const ratio = asRatio(C);
  sheet.highlight(clause.finding("taperRatio", ratio.en, ratio));
  const alpha = angle ?? clause.step("angle", "α", "deg", FINE)`2 * atan(${C} / 2)`;
  const written = inSexagesimal(alpha);
  sheet.highlight(clause.finding("angleInMinutes", written.en, written));
  sheet.highlight(clause.step("halfAngle", "", "deg", FINE)`${alpha} / 2`);
  clause.step("slope", "i", "", FINE)`${C} / 2`;

  if (D && d && !L) L = clause.step("length", "L", "mm", FINE)`(${D} - ${d}) / ${C}`;
  else if (d && L && !D) D = clause.step("largeDiameter", "D", "mm", FINE)`${d} + ${C} * ${L}`;
  else if (D && L && !d) {
    d = clause.step("smallDiameter", "d", "mm", FINE)`${D} - ${C} * ${L}`;
    if (denoised(d) <= 1e-9) refuse("length", fill(REFUSALS.pastApex, { longest: D.value / C.value }));
  }
  sheet.highlight(...[D, d, L].filter((size) => !size?.isInput));
  return { C, alpha, D, d, L };
}

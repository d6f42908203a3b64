import type { Clause } from "../../sheet/clause.ts";
import { type Operand, term } from "../../sheet/formula.ts";
import type { Basis, Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { NeckInput, NeckName, ShaftInput } from "./schema.ts";
import { given } from "./steps.ts";
import { headings } from "./wording/messages.ts";
import { JOURNAL, PIN } from "./wording/places.ts";

/** How a method cites a clause of Р.008-2004, whose geometry and dynamics serve them all. */
export type Cite = (sheet: Sheet, clause: string, basis: Basis) => Clause;
export const citeRegister: Cite = (sheet, clause, basis) => sheet.clause(clause, basis);

/** One throw: a rigid beam on point supports at the bearing centres. */
export interface Crank {
  readonly input: ShaftInput;
  readonly cite: Cite;
  readonly R: Quantity;
  /** The overlap of the necks, which may be negative. */
  readonly Δ: Quantity;
  readonly L: Quantity;
  /** From the front and the rear bearing to mid-pin. */
  readonly l1: Quantity;
  readonly l2: Quantity;
  /** From the same to the middle of the nearer web. */
  readonly a1: Quantity;
  readonly a2: Quantity;
  readonly b: Quantity;
  readonly h: Quantity;
}

const EXACT = { exact: true };

export function describeCrank(sheet: Sheet, input: ShaftInput, cite = citeRegister): Crank {
  const { engine, journal, pin, throw: sizes } = input;
  const { width: b, thickness: h } = input.web;
  const L = sizes.span;
  sheet.section(headings.geometry);
  const clause = cite(sheet, "3.1", "example");
  const R = clause.step("throw.radius", "R", "mm", EXACT)`${engine.stroke} / 2`;
  const Δ = clause.step("throw.overlap", "Δ", "mm", EXACT)`(${journal.diameter} + ${pin.diameter}) / 2 - ${R}`;
  const l1 =
    given(sheet, "throw.pinPosition", sizes.pinPosition) ??
    clause.step("throw.pinPosition", "l_1", "mm", EXACT)`${L} / 2`;
  const l2 = clause.step("throw.pinToRear", "l_2", "mm", EXACT)`${L} - ${l1}`;
  const arm = (id: string, symbol: string, field: Quantity | undefined, l: Quantity) =>
    given(sheet, id, field) ?? clause.step(id, symbol, "mm", EXACT)`${l} - ${pin.length} / 2 - ${h} / 2`;
  const a1 = arm("throw.frontWebArm", "a_1", sizes.frontWebArm, l1);
  const a2 = arm("throw.rearWebArm", "a_2", sizes.rearWebArm, l2);
  return { input, cite, R, Δ, L, l1, l2, a1, a2, b, h };
}

export const largestBore = (neck: NeckInput) => neck.barrelBore ?? neck.bore;
export const isBarrel = (neck: NeckInput) => largestBore(neck).value > neck.bore.value;
export const otherNeck = (name: NeckName): NeckName => (name === "pin" ? "journal" : "pin");

/** The same sheet, with the neck's subscript on every symbol. */
export function onNeck(sheet: Sheet, name: NeckName, prefix = ""): Sheet {
  return sheet.within(prefix, { index: name === "pin" ? PIN : JOURNAL });
}

/** (4.4.10): what a barrel-shaped bore takes from the section. A plain bore has none. */
export function barrelFactor(sheet: Sheet, { input, cite }: Crank, name: NeckName): Quantity | undefined {
  const { diameter: d, bore: d1, barrelBore: d2 } = input[name];
  if (!d2 || !isBarrel(input[name])) return undefined;
  return cite(onNeck(sheet, name), "4.4.10", "source").step(
    `${name}.barrelFactor`,
    "k_b",
    "",
  )`(1 - (${d1} / ${d})^4) / (1 - (${d2} / ${d})^4)`;
}

interface SectionOptions {
  /** The offset is referred to the bore, as (3.3.3-3) is printed, and not to the neck. */
  readonly toTheLetter?: boolean;
  readonly barrel?: Quantity | undefined;
}

/** In bending; that in torsion is twice as much. */
export function sectionModulus(outer: Sheet, { input, cite }: Crank, name: NeckName, options: SectionOptions = {}) {
  const { diameter: d, bore: d1, boreOffset: e, offsetFactor } = input[name];
  const sheet = onNeck(outer, name);
  const clause = cite(sheet, "3.3.3", "example");
  const id = `${name}.offsetFactor`;
  let ce: Operand = given(sheet, id, offsetFactor) ?? 1;
  if (!offsetFactor && e.value === 0) cite(sheet.unlisted(), "3.3.3", "example").given(id, "c_e", 1, "");
  else if (!offsetFactor) {
    const α = clause.step(`${name}.boreShare`, "α", "")`(${d1} / ${d})^2`;
    const u = clause.step(`${name}.offsetRatio`, "u", "")`${e} / ${options.toTheLetter ? d1 : d}`;
    const p1 = clause.step(`${name}.series.1`, "p_1", "")`1 - ${α}`;
    const p2 = clause.step(`${name}.series.2`, "p_2", "")`${p1} * (1 - ${α}^2)`;
    const p3 = clause.step(`${name}.series.3`, "p_3", "")`${p2} * (1 - ${α}^3)`;
    const p4 = clause.step(`${name}.series.4`, "p_4", "")`${p3} * (1 - ${α}^4)`;
    ce = clause.step(id, "c_e", "")`1 + 4 * ${α} * ${u} / ${p1} + 32 * ${α} * ${u}^2 / ${p2}
      + 48 * ${α} * (1 + 2 * ${α} + 3 * ${α}^2 + 2 * ${α}^3) * (${u}^3 / ${p3})
      + 64 * ${α} * (2 + 12 * ${α} + 19 * ${α}^2 + 28 * ${α}^3 + 18 * ${α}^4 + 14 * ${α}^5 + 3 * ${α}^6) * (${u}^4 / ${p4})`;
  }
  const hollow = d1.value > 0 ? term`1 - (${d1} / ${d})^4` : 1;
  return clause.step(
    `${name}.sectionModulus`,
    "W",
    "mm³",
  )`pi * ${d}^3 * ${hollow} / (32 * ${ce} * ${options.barrel ?? 1})`;
}

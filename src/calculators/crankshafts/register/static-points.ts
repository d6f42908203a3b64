import { type Operand, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { onNeck } from "../crank.ts";
import { manufactureFactor, notchStrength } from "../material.ts";
import type { NeckName } from "../schema.ts";
import { given, lazy } from "../steps.ts";
import type { Shaft } from "./shaft.ts";
import type { Pair, StaticFactors } from "./static-factors.ts";

/** The loads of one throw at one instant. Sb is the torque that arrives from the front. */
export interface ThrowLoads {
  readonly T: Quantity;
  readonly Z: Quantity;
  readonly Q: Quantity;
  readonly Sb: Quantity;
}

/** 3.3 to 3.5. The reactions are half the load, as printed; the magnitudes pick the worse side of the web. */
export function nominalStresses(sheet: Sheet, shaft: Shaft, { T, Z, Q, Sb }: ThrowLoads) {
  const { input, R, Δ, L, a, aw, b, h, W } = shaft;
  const stress = (id: string, symbol: string, clause: string, formula: () => Operand, basis: Basis = "source") =>
    lazy(() => sheet.clause(clause, basis).step(id, symbol, "MPa")`${formula()}`);
  const f = Δ.value > 0 ? 0.75 : term`1 - 0.5 * ${input.journal.diameter} / ${input.engine.stroke}`;
  return {
    σJ: stress("journalBending", "σ_J", "3.3.1–3.3.4", () => term`0.5 * ${Q} * ${a} / ${W.journal}`),
    τJ: stress("journalShear", "τ_J", "3.3.6–3.3.8", () => term`(${Sb} + ${T} * ${R}) / (2 * ${W.journal})`),
    σw: stress("webBending", "σ_w", "3.4.1–3.4.3", () => term`6 * 0.5 * abs(${Z}) * ${aw} / (${b} * ${h}^2)`),
    σc: stress("webCompression", "σ_c", "3.4.7", () => term`0.5 * abs(${Z}) / (${b} * ${h})`),
    σe: stress(
      "webEdgeBending",
      "σ_e",
      "3.4.4–3.4.6",
      () => term`6 * abs(${Sb} + ${f} * ${T} * ${R}) / (${b}^2 * ${h})`,
    ),
    τw: stress("webWideShear", "τ_w", "3.4.10–3.4.12", () => term`9 * 0.5 * ${T} * ${aw} / (2 * ${b} * ${h}^2)`),
    τn: stress("webNarrowShear", "τ_n", "3.4.12", () => term`9 * 0.5 * ${T} * ${aw} / (2 * ${b}^2 * ${h})`, "derived"),
    σP: stress("pinBending", "σ_P", "3.5.1–3.5.4", () => term`0.25 * ${Q} * ${L} / ${W.pin}`),
    τP: stress("pinShear", "τ_P", "3.5.7–3.5.9", () => term`(${Sb} + 0.5 * ${T} * ${R}) / (2 * ${W.pin})`),
  };
}

export type Nominal = ReturnType<typeof nominalStresses>;

export const equivalent = (σ: Operand, τ: Operand) => term`sqrt(${σ}^2 + 4 * ${τ}^2)`;

export const notched = ({ bending, torsion }: Pair, σ: Operand, τ: Operand) =>
  equivalent(term`${bending} * ${σ}`, term`${torsion} * ${τ}`);

export interface StaticPoint {
  readonly name: "journal" | "pin" | `${NeckName}${"Hole" | "Fillet"}` | `web${"Wide" | "Narrow" | "Corner"}`;
  readonly clause: string;
  stress(nominal: Nominal): Operand;
}

export function staticPoints({ input, aw }: Shaft, k: StaticFactors): StaticPoint[] {
  const { journalHole, journalFillet, pinHole, pinFillet } = k;
  const points: (StaticPoint | undefined)[] = [
    { name: "journal", clause: "3.3.11", stress: ({ σJ, τJ }) => equivalent(σJ(), τJ()) },
    journalHole && { name: "journalHole", clause: "3.3.12", stress: ({ σJ, τJ }) => notched(journalHole, σJ(), τJ()) },
    {
      name: "journalFillet",
      clause: "3.4.8, 3.4.13",
      stress: ({ σw, σc, τJ }) =>
        equivalent(
          term`0.5 * ${journalFillet.bending} * ${σw()} * ${input.journal.length} / ${aw} + ${journalFillet.compression} * ${σc()}`,
          term`${journalFillet.torsion} * ${τJ()}`,
        ),
    },
    { name: "webWide", clause: "3.4.13", stress: ({ σw, σc, τw }) => equivalent(term`${σw()} + ${σc()}`, τw()) },
    { name: "webNarrow", clause: "3.4.13", stress: ({ σe, σc, τn }) => equivalent(term`${σe()} + ${σc()}`, τn()) },
    { name: "webCorner", clause: "3.4.9", stress: ({ σw, σe, σc }) => term`${σw()} + ${σe()} + ${σc()}` },
    { name: "pin", clause: "3.5.12", stress: ({ σP, τP }) => equivalent(σP(), τP()) },
    { name: "pinHole", clause: "3.5.6, 3.5.11", stress: ({ σP, τP }) => notched(pinHole, σP(), τP()) },
    {
      name: "pinFillet",
      clause: "3.5.5, 3.5.13",
      stress: ({ σP, τP }) =>
        equivalent(
          term`0.5 * ${pinFillet.bending} * ${σP()} * ${input.pin.length} / ${aw}`,
          term`${pinFillet.torsion} * ${τP()}`,
        ),
    },
  ];
  return points.filter((point) => point !== undefined);
}

export interface Allowable {
  readonly stress: Quantity;
  readonly clause: string;
}

export type Allowables = { readonly general: Allowable } & Partial<Record<StaticPoint["name"], Allowable>>;

/** 3.7: the two fillets have their own allowable stress, and all other points the general one. */
export function allowableStresses(sheet: Sheet, { input }: Shaft): Allowables {
  const Rm = input.material.tensileStrength;
  const general = sheet.clause("3.7.1", "example").step("allowable.general", "[σ]", "MPa")`0.47 * ${Rm}`;
  const km = lazy(() => manufactureFactor(sheet.clause("3.7.3", "source"), input.material));
  const fillet = (name: NeckName): Allowable => {
    const id = `allowable.${name}Fillet`;
    const { diameter, filletRadius } = input[name];
    const stress =
      given(sheet, id, input.allowable[`${name}Fillet`]) ??
      notchStrength(onNeck(sheet, name).clause("3.7.3", "example"), id, "[σ]", km(), Rm, diameter, filletRadius);
    return { stress, clause: "3.7.4" };
  };
  return { general: { stress: general, clause: "3.7.2" }, journalFillet: fillet("journal"), pinFillet: fillet("pin") };
}

export function safetyOf(sheet: Sheet, id: string, allowable: Allowable, stress: Quantity): Quantity {
  return sheet.clause(allowable.clause, "source").step(`${id}.safety`, "n_s", "")`${allowable.stress} / ${stress}`;
}

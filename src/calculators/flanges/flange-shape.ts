import type { Clause, StepTag } from "../../sheet/clause.ts";
import { type Operand, term } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill } from "../../sheet/text.ts";
import { type HubFactors, hubFactors } from "./hub-factors.ts";
import type { Rules } from "./rules.ts";
import type { FlangeInput } from "./schema.ts";
import { remarks, sources } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

/** The proportions of a flange, which both standards start from. */
export interface FlangeShape {
  readonly input: FlangeInput;
  readonly E20: Quantity;
  readonly D: Quantity;
  readonly h: Quantity;
  readonly S0: Quantity;
  readonly S1: Quantity;
  readonly Se: Quantity;
  readonly K: Quantity;
  readonly T: Quantity;
  readonly f: Quantity;
  readonly hub: HubFactors;
  /** D*, at which the hub's bending is taken. */
  readonly Ds: Quantity;
}

export interface Arms {
  readonly b: Quantity;
  readonly e: Quantity;
  readonly ym: Quantity;
  readonly ring: { readonly a: Quantity; readonly yk: Quantity; readonly ykm: Quantity } | undefined;
}

/** Takes the engineer's own chart reading in place of the formula, if there is one. */
export function chart(clause: Clause, reading: Quantity | undefined, id: string, symbol: string, unit = ""): StepTag {
  if (!reading) return clause.step(id, symbol, unit);
  return () => clause.given(id, symbol, reading.value, unit, { source: remarks.ownReading, exact: true });
}

export const plateTerm = (K: Quantity) => term`${K}^2 * (1 + 8.55 * lg(${K})) - 1`;

/** Fig. 5, as ГОСТ 34233.4 writes it out. */
export const thicknessFactor = (beta: Operand, x: Operand) =>
  term`1 + (${beta} - 1) * ${x} / (${x} + (1 + ${beta}) / 4)`;

/** 3.6, and the factors of 8.3. */
export function flangeShape(sheet: Sheet, input: FlangeInput, rules: Rules, E20: Quantity): FlangeShape {
  const { innerDiameter: D, thickness: h, shellThickness: S0, hubThickness: S1 = S0, hubLength, factors } = input;
  const K = rules.cite(sheet, "3.6.2", "example").step("diameterRatio", "K", "")`${input.outerDiameter} / ${D}`;

  let kappa = factors?.equivalentThickness;
  let hub = hubFactors(1, 0);
  if (hubLength) {
    const clause = rules.cite(sheet, "3.6.1", "parallel");
    const beta = clause.step("hubRatio", "β", "")`${S1} / ${S0}`;
    const x = clause.step("hubLengthRatio", "x", "")`${hubLength} / sqrt(${D} * ${S0})`;
    kappa = chart(clause, kappa, "thicknessFactor", "κ")`${thicknessFactor(beta, x)}`;
    hub = hubFactors(beta.value, x.value);
  }
  const thickness = rules.cite(sheet, "3.6.1", "example").step("equivalentThickness", "S_e", "mm");
  const Se = kappa ? thickness`${kappa} * ${S0}` : thickness`${S0}`;

  const clause = rules.cite(sheet, "8.3", "example");
  const T = chart(clause, factors?.t, "factorT", "T")`${plateTerm(K)} / ((1.05 + 1.945 * ${K}^2) * (${K} - 1))`;
  const f = hubFactor(
    hubLength ? sheet.clause(sources.asme, "parallel") : clause,
    input,
    factors?.hubStress,
    "hubStressFactor",
    "f",
    hub.f,
  );

  const stocky = hubLength && D.value < 20 * S1.value;
  const Ds = stocky
    ? rules.cite(sheet, "8.3", "source").step("stressDiameter", "D^*", "mm")`${D} + ${f.value > 1 ? S0 : S1}`
    : D;
  return { input, E20, D, h, S0, S1, Se, K, T, f, hub, Ds };
}

export function hubFactor(
  clause: Clause,
  { hubLength }: FlangeInput,
  reading: Quantity | undefined,
  id: string,
  symbol: string,
  value: number,
): Quantity {
  if (reading) return clause.given(id, symbol, reading.value, "", { source: remarks.ownReading, exact: true });
  if (!hubLength) return clause.given(id, symbol, value, "", { source: remarks.noHub });
  return clause.computed(id, symbol, value, "", { source: remarks.taperedHub });
}

/** 3.7, 3.9 and 3.10: the arms of the loads, and the compliances to an external moment. */
export function flangeArms(
  sheet: Sheet,
  shape: FlangeShape,
  rules: Rules,
  Db: Quantity,
  Dg: Quantity,
  ringModulus?: Quantity,
): Arms {
  const { input, D, h, Se, E20 } = shape;
  const { outerDiameter: Do, ring } = input;
  const clause = rules.cite(sheet, "3.10", "example");
  const Dl = ring
    ? clause.step("bearingDiameter", "D_s", "mm")`0.5 * (${Do} + ${ring.innerDiameter} + 2 * ${ring.chamfer})`
    : Db;
  const b = clause.step("boltArm", "b", "mm")`0.5 * (${Dl} - ${Dg})`;
  if (b.value <= 0) refuse("gasket.meanDiameter", fill(refusals.noArm, { limit: Dl }));
  const e = clause.step("pressureArm", "e", "mm")`0.5 * (${Dg} - ${D} - ${Se})`;
  const bending = chart(
    rules.cite(sheet, "3.9", "source"),
    input.factors?.bendingCompliance,
    "bendingCompliance",
    "y_fM",
    "1/(N·mm)",
  );
  const ym = bending`(pi / 4)^3 * ${Dl} / (${E20} * ${Do} * ${h}^3)`;
  if (!ring || !ringModulus) return { b, e, ym, ring: undefined };

  const { innerDiameter: Dk, outerDiameter: Dko, thickness: hk } = ring;
  const a = rules.cite(sheet, "3.10", "source").step("ring.arm", "a", "mm")`0.5 * (${Db} - ${Dl})`;
  const yk = rules.cite(sheet, "3.7", "parallel").step("ring.compliance", "y_k", "1/(N·mm)")`
    1 / (${ringModulus} * ${hk}^3 * 1.28 * lg(${Dko} / ${Dk}))`;
  const ykm = rules.cite(sheet, "3.9", "parallel").step("ring.bendingCompliance", "y_kM", "1/(N·mm)")`
    (pi / 4)^3 * ${Db} / (${ringModulus} * ${Dko} * ${hk}^3)`;
  return { b, e, ym, ring: { a, yk, ykm } };
}

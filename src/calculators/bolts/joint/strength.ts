import { threadSize } from "../../../catalog/threads.ts";
import { type Operand, smallest, sum, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { nil } from "../steps.ts";
import type { Sheared } from "./fitted.ts";
import type { Joint } from "./joint.ts";
import type { BoltLoads } from "./loads.ts";
import { requiredSafety } from "./margins.ts";
import { threadStrengthRatio } from "./material.ts";
import { isDynamic } from "./schema/fields.ts";
import type { Tightened } from "./tightening.ts";
import { headings, INDICES, sources, warnings } from "./wording/messages.ts";

/** The thread or the shank. */
export interface Section {
  readonly name: "thread" | "shank";
  /** Writes its symbols with the section's subscript. */
  readonly sheet: Sheet;
  /** A strength of the plain material, as it is in this section. */
  readonly strength: (plain: Quantity) => Operand;
  readonly equivalent: Quantity;
  readonly cycle: { readonly amplitude: Quantity; readonly mean: Quantity } | undefined;
}

export interface Stressed {
  readonly total: Quantity;
  readonly kt: Quantity;
  readonly sections: readonly [thread: Section, shank: Section];
}

/** 2.3.9. */
export function boltStresses(
  sheet: Sheet,
  joint: Joint,
  shared: BoltLoads,
  χ: Quantity,
  tightened: Tightened,
  sheared?: Sheared,
): Stressed {
  const { input, bolt, material } = joint;
  const {
    Fl,
    swing,
    loads: { R },
  } = shared;
  sheet.section(headings.stresses);
  const share = Fl
    ? sheet.clause("(2.3)", "example").step("load.boltShare", "F_b", "N")`${χ} * ${Fl}`
    : nil(sheet, "load.boltShare", "N");
  const total = sheet
    .clause("(2.54)", "example")
    .step("load.total", "F_t", "N")`${sum([term`${tightened.highStress} * ${bolt.A1}`, share])}`;
  const Fa =
    R && swing
      ? sheet
          .clause("(2.36), (5.17)", R.value === 0 ? "example" : "derived")
          .step("load.amplitude", "F_a", "N")`${χ} * ${swing} * (1 - ${R}) / 2`
      : undefined;
  const kt = threadStrengthRatio(sheet, input, material);

  const section = (name: Section["name"], A: Quantity, d: Quantity): Section => {
    const own = sheet.within("", { index: INDICES[name] });
    const isThread = name === "thread";
    const step = (formula: string, id: string, symbol: string, basis: Basis = "example") =>
      own.clause(formula, basis).step(`stress.${name}.${id}`, symbol, "MPa");
    const σ = step("(2.25), (2.26)", "tension", "σ")`${total} / ${A}`;
    const twist = input.tightening.torsion
      ? step("(2.27), (2.28)", "torsion", "τ")`${tightened.threadTorque} / (0.2 * ${d}^3)`
      : nil(sheet, `stress.${name}.torsion`, "MPa");
    const shear = isThread ? undefined : sheared?.stress;
    const combined = step("(2.34), (2.35)", "equivalent", "σ_e", shear ? "derived" : "example");
    const equivalent = twist || shear ? combined`sqrt(${σ}^2 + 3 * ${sum([twist, shear])}^2)` : combined`${σ}`;
    const amplitude = Fa?.value ? step("(2.36)–(2.43)", "amplitude", "σ_a")`${Fa} / ${A}` : undefined;
    const cycle = amplitude && { amplitude, mean: step("(2.36)–(2.43)", "mean", "σ_m")`${σ} - ${amplitude}` };
    return { name, sheet: own, strength: (plain) => (isThread ? term`${kt} * ${plain}` : plain), equivalent, cycle };
  };
  return { total, kt, sections: [section("thread", bolt.A1, bolt.d1), section("shank", bolt.Ac, bolt.dc)] };
}

/** Table 2.9, at its safe ends. */
function loadSharing({ material, bolt: { thread } }: Joint, mate: Quantity | undefined): number {
  if (!mate || material.tensileStrength.value / mate.value <= 1.3) return 0.55;
  return thread.pitch >= (threadSize(thread.diameter)?.finePitches[0] ?? 0) ? 0.7 : 0.6;
}

/** 2.3.10.3: the turns of the bolt, and of the nut or the tapped base. */
function checkStripping(sheet: Sheet, joint: Joint, total: Quantity, required: Quantity): void {
  const {
    input,
    bolt: { d, d1, nut, engagement },
    material: { tensileStrength: σu },
  } = joint;
  sheet.subsection(headings.stripping);
  const mate = (name: "nut" | "base", H: Quantity | undefined, strength: Quantity | undefined) => {
    if (!H) return [];
    const table = sheet.within("", { index: INDICES[name] }).clause(sources.table("2.9"), "source");
    const Km =
      input.nut.loadSharingFactor ??
      table.given(`${name}.loadSharingFactor`, "K_m", loadSharing(joint, strength), "", { source: sources.safeEnd });
    return [
      {
        name,
        strength,
        force: (diameter: Quantity, σ: Quantity) => term`pi * ${diameter} * 0.87 * ${H} * ${Km} * 0.6 * ${σ}`,
      },
    ];
  };
  const mates = [
    ...mate("nut", nut, input.nut.tensileStrength ?? σu),
    ...mate("base", engagement, input.base.tensileStrength),
  ];
  const check = (name: "bolt" | "nut" | "base", formula: string, force: Operand) => {
    const own = sheet.within("", { index: INDICES[name] });
    const capacity = own.clause(formula, "example").step(`stripping.${name}`, "F_st", "N")`${force}`;
    const safety = own
      .clause("(2.52), (2.53)", "example")
      .step(`safety.stripping.${name}`, "n_st", "")`${capacity} / ${total}`;
    sheet.clause("2.3.10.3", "example").checkAtLeast(`stripping.${name}`, safety, required);
  };
  check("bolt", "(2.55)", smallest(mates.map(({ force }) => force(d1, σu))));
  for (const { name, strength, force } of mates) {
    if (strength) check(name, "(2.56)", force(d, strength));
    else sheet.warn("not-checked", warnings.baseNotChecked);
  }
}

/** 2.3.10.1-2.3.10.3, and (5.15). */
export function checkStatic(sheet: Sheet, joint: Joint, { total, kt, sections }: Stressed): void {
  const { input, bolt, material } = joint;
  const { creepLimit, ruptureStrength, dynamicYieldStrength = material.yieldStrength } = input.bolts.material;
  sheet.section(headings.strength);
  const check = (name: "yield" | "tensile" | "creep" | "rupture", symbol: string, limit: Quantity) => {
    const required = requiredSafety(sheet, input, name);
    // The denominator of (2.48)-(2.51) is illegible; the equivalent stress is the safe reading.
    const isLongTerm = name === "creep" || name === "rupture";
    const [clause, formulas, basis] = isLongTerm
      ? (["2.3.10.2", "(2.48)–(2.51)", "derived"] as const)
      : (["2.3.10.1", "(2.44)–(2.47)", "example"] as const);
    for (const section of sections) {
      const id = `${name}.${section.name}`;
      const safety = section.sheet
        .clause(formulas, basis)
        .step(`safety.${id}`, symbol, "")`${isLongTerm ? limit : section.strength(limit)} / ${section.equivalent}`;
      sheet.clause(clause, basis).checkAtLeast(id, safety, required);
    }
    return required;
  };
  check("yield", "n_y", material.yieldStrength);
  const againstFracture = check("tensile", "n_u", material.tensileStrength);
  if (creepLimit) check("creep", "n_cr", creepLimit);
  if (ruptureStrength) check("rupture", "n_r", ruptureStrength);
  if (isDynamic(input)) {
    const clause = sheet.clause("(5.15)", "example");
    const required = requiredSafety(sheet, input, "dynamicYield");
    const safety = clause.step(
      "safety.dynamicYield",
      "n_yd",
      "",
    )`${dynamicYieldStrength} * min(${bolt.A1}, ${bolt.Ac}) / ${total}`;
    sheet.clause("5.3", "example").checkAtLeast("dynamicYield", safety, required);
  }
  sheet
    .clause("2.3.10", "example")
    .step("strength.breakingLoad", "F_u", "N")`${kt} * ${material.tensileStrength} * ${bolt.A1}`;
  checkStripping(sheet, joint, total, againstFracture);
}

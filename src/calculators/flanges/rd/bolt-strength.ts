import { largest, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import type { Comparison } from "../comparison.ts";
import type { Joint } from "../joint.ts";

/** The clamp formulas are destroyed but for a factor that reads 1.2. */
function stressOf({ bolts }: Joint, load: Quantity) {
  return bolts.clamp ? term`1.2 * ${load} / ${bolts.Ab}` : term`${load} / ${bolts.Ab}`;
}

const basisOf = ({ bolts }: Joint) => (bolts.clamp ? "derived" : "example");

/** 6.1, at assembly. */
export function checkBoltsAtAssembly(sheet: Sheet, joint: Joint, P: Quantity, allowable: Quantity): void {
  const clause = sheet.clause("6.1", basisOf(joint));
  const stress = clause.step("bolts.stress.assembly", "σ_b^a", "MPa")`${stressOf(joint, P)}`;
  const limit = clause.step(
    "bolts.allowable.assembly",
    "[σ]_b^a",
    "MPa",
  )`${joint.input.bolts.assemblyFactor ?? 1} * ${allowable}`;
  clause.check("bolts.assembly", stress, limit);
}

/** 6.1, in operation. */
export function boltsInOperation(sheet: Sheet, joint: Joint, load: Quantity, allowable: Quantity): Comparison {
  const basis = basisOf(joint);
  const clause = sheet.clause("6.1", basis);
  const demand = clause.step("bolts.stress.operating", "σ_b^op", "MPa")`${stressOf(joint, load)}`;
  const capacity = clause.step("bolts.allowable.operating", "[σ]_b^op", "MPa")`${allowable}`;
  return { sheet, id: "bolts.operating", clause: "6.1", basis, demand, capacity };
}

/** `loads` are those at assembly and in every regime. */
export function checkClamps(sheet: Sheet, { bolts }: Joint, loads: readonly Quantity[]): void {
  if (!bolts.clamp) return;
  const clause = sheet.clause("6.1", "derived");
  const load = clause.step("bolts.loadPerClamp", "P_c", "N")`${largest(loads)} / ${bolts.n}`;
  clause.check("bolts.clampLoad", load, bolts.clamp.capacity);
}

/** Section 7: only a soft gasket can be crushed. */
export function checkGasket(sheet: Sheet, { gasket }: Joint, P: Quantity): void {
  const clause = sheet.clause("7", "example");
  const q = clause.step("gasket.pressure", "q", "MPa")`${P} / (pi * ${gasket.Dg} * ${gasket.bg})`;
  if (gasket.allowable) clause.check("gasket.crushing", q, gasket.allowable);
}

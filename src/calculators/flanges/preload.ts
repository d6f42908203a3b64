import { largest, type Operand } from "../../sheet/formula.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import type { Joint } from "./joint.ts";
import { remarks, sources } from "./wording/messages.ts";

/** 5.4: the loads below which the joint is never tightened, whatever it carries. */
export function leastLoads(sheet: Sheet, { input, rules, gasket, bolts }: Joint, allowable20: Quantity): Quantity[] {
  const { Dg, b0, qs, outer } = gasket;
  const clause = outer ? sheet.clause("12.4.3", "source") : rules.cite(sheet, "5.4", "example");
  const seating = clause.step("bolts.seatingLoad", "P_b2", "N");
  const P2 = outer
    ? seating`0.5 * pi * (${Dg} * ${b0} + ${outer.Dg} * ${outer.b0}) * ${qs}`
    : seating`0.5 * pi * ${Dg} * ${b0} * ${qs}`;
  const minimum = clause.step("bolts.minimumLoad", "P_b3", "N");
  const P3 = bolts.clamp
    ? minimum`0.4 * ${bolts.n} * ${bolts.clamp.capacity}`
    : minimum`0.4 * ${allowable20} * ${bolts.Ab}`;
  const { minPreload } = input.bolts;
  return minPreload.value > 0 ? [P2, P3, minPreload] : [P2, P3];
}

/** The joint is tightened once, for all its regimes. */
export function assemblyLoad(sheet: Sheet, { rules, gasket }: Joint, loads: readonly Operand[]): Quantity {
  const clause = gasket.outer ? sheet.clause("12.4.3", "source") : rules.cite(sheet, "5.4", "example");
  return clause.step("bolts.assemblyLoad", "P_b", "N")`${largest(loads)}`;
}

/** Annex 3. Its chart is lost, so the factor is that of ГОСТ 34233.4. */
export function wrenchTorque(sheet: Sheet, { input, rules, bolts }: Joint, P: Quantity): Quantity {
  const { torqueFactor, lubricated } = input.bolts;
  const clause = rules.cite(sheet, sources.annex3, "parallel");
  const source = lubricated ? remarks.lubricated : remarks.dry;
  const k = torqueFactor ?? clause.given("bolts.torqueFactor", "k", lubricated ? 0.225 : 0.3, "", { source });
  return clause.step("bolts.torque", "M_w", "N·m")`${k} * ${P} * ${bolts.d} / ${bolts.n}`;
}

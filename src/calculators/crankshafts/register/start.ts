import { type Operand, term } from "../../../sheet/formula.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { type Dynamics, forcesAt } from "../dynamics.ts";
import { at, greatest } from "../over-cycle.ts";
import { found } from "../steps.ts";
import { headings, remarks, sources } from "../wording/messages.ts";
import type { Shaft } from "./shaft.ts";
import type { StaticFactors } from "./static-factors.ts";
import { type Allowables, equivalent, nominalStresses, notched, type StaticPoint, safetyOf } from "./static-points.ts";

/** Torques closer than this, in N·mm, count as equal. */
export const SAME_TORQUE = 1e-3;
/** In MPa. A point with less has no safety factor. */
const NO_STRESS = 1e-9;

/** 3.6.5: the throw that passes the greatest torque while it stands at its firing dead centre. */
function startingThrow(dynamics: Dynamics) {
  const { torques } = forcesAt(
    dynamics,
    Float64Array.from(dynamics.lags, ([lag]) => lag),
  );
  const candidates = dynamics.lags.map((_, j) => {
    const [front, rear] = [at(torques[j] as Float64Array, j), at(torques[j + 1] as Float64Array, j)];
    return { j, torque: Math.abs(rear) > Math.abs(front) + SAME_TORQUE ? rear : front };
  });
  return greatest(candidates, ({ torque }) => Math.abs(torque), SAME_TORQUE);
}

/** 3.6: one cylinder fires at the dead centre with a raised pressure and no inertia to relieve it. */
export function checkStart(
  sheet: Sheet,
  shaft: Shaft,
  k: StaticFactors,
  points: readonly StaticPoint[],
  allowables: Allowables,
  dynamics: Dynamics,
) {
  const { input, a, aw, b, h } = shaft;
  sheet.section(headings.start);
  const { j, torque } = startingThrow(dynamics);
  const chosen = sheet.clause("3.6.5", "example");
  chosen.computed("start.throw", "j", j + 1, "", { source: sources.startThrow });
  const Sb = found(chosen, "start.torque", "M_t", torque, "N·m", sources.dynamics);
  const clause = sheet.clause("3.6", "example");
  const T = clause.given("start.tangential", "T", 0, "N", { source: sources.deadCentre });
  const Z = clause.step("start.force", "Z", "N")`${input.start.pressureFactor} * ${dynamics.pmax} * ${dynamics.A}`;
  const nominal = nominalStresses(sheet.within("terms.start"), shaft, { T, Z, Q: Z, Sb });
  const { σe, σc, τJ, σP, τP } = nominal;

  const { bending, compression, torsion } = k.journalFillet;
  const journalFillet = (x: Operand) =>
    equivalent(
      term`${bending} * (6 * 0.5 * ${Z} * ${x} / (${b} * ${h}^2) + ${σe()}) + ${compression} * ${σc()}`,
      term`${torsion} * ${τJ()}`,
    );
  // The floor keeps the stress from falling below that of (3.4.8-1), as 3.2.2 implies.
  const x = sheet
    .clause("3.6.11", "derived")
    .step("start.arm", "x", "mm", { exact: true })`max(${a}, ${input.journal.length} / 2)`;
  const changed: Partial<Record<StaticPoint["name"], Omit<StaticPoint, "name">>> = {
    journalFillet: { clause: "3.6.11–3.6.16", stress: () => journalFillet(x) },
    pinFillet: { clause: "3.6.19, 3.6.25", stress: () => notched(k.pinFillet, σP(), τP()) },
  };

  const safeties = points
    .filter(({ name }) => !name.startsWith("web"))
    .flatMap(({ name, stress: running }) => {
      const id = `start.${name}`;
      const point = changed[name] ?? { clause: "3.6", stress: running };
      const stress = sheet
        .clause(point.clause, "example")
        .step(`${id}.stress`, "σ_eq", "MPa")`${point.stress(nominal)}`;
      const allowable = (input.start.filletAllowable === "fillet" && allowables[name]) || allowables.general;
      const judged = sheet.within("", { title: headings.start }).clause(allowable.clause, "source");
      // A journal section at the bearing centre is not bent, and with a flat crank no torque arrives at a dead centre.
      if (stress.value < NO_STRESS) {
        judged.check(id, stress, allowable.stress);
        return [];
      }
      const safety = safetyOf(sheet, id, allowable, stress);
      judged.checkAtLeast(id, safety, input.requiredSafety.static);
      return safety;
    });
  sheet.highlight(greatest(safeties, ({ value }) => -value));

  sheet.remark(remarks.upperStress);
  sheet
    .clause("3.6.11–3.6.16", "derived")
    .step("start.journalFillet.upperStress", "σ_eq^max", "MPa")`${journalFillet(term`max(${x}, ${aw})`)}`;
}

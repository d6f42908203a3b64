import { extremesOf } from "../../../numerics/statistics.ts";
import { type Operand, sum, term } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import type { Crank } from "../crank.ts";
import { workForces } from "../dynamics.ts";
import { exceeds } from "../limits.ts";
import type { Loading } from "../loading.ts";
import { at, firstAt, greatest, overCycle, standIn } from "../over-cycle.ts";
import { found, given, lazy } from "../steps.ts";
import { sources } from "../wording/messages.ts";
import { m53 } from "./wording.ts";

/** A rod's place from the front bearing, and its forces. */
interface Rod {
  readonly x: Quantity;
  readonly T: () => Quantity;
  readonly Z: () => Quantity;
}

type Formula = (rods: readonly Rod[]) => Operand;

/** A recess deeper than the fillet's radius thins the web, where no overlap bridges it. */
export function effectiveThickness(sheet: Sheet, { input, Δ, h }: Crank): Quantity {
  const { recess, filletRadius } = input.pin;
  const step = sheet.clause("M53.2", "parallel").step("web.effectiveThickness", "h′", "mm", { exact: true });
  const isThinned = Δ.value <= 0 || (input.throw.construction === "semi-built" && input.engine.strokes.value === 2);
  const thickness = isThinned ? step`${h} - max(0, ${recess} - ${filletRadius})` : step`${h}`;
  return thickness.value > 0
    ? thickness
    : refuse("pin.recess", fill(m53.recessCutsWeb, { limit: h.value + filletRadius.value }));
}

function rodPlaces(sheet: Sheet, { input, l1 }: Crank, { throws }: Loading): Quantity[] {
  if (throws[0]?.rods.length === 1) return [l1];
  const { rodSpacing, length } = input.pin;
  const c =
    given(sheet, "pin.rodSpacing", rodSpacing) ??
    sheet.clause("M53.2", "derived").step("pin.rodSpacing", "c", "mm")`${length} / 2`;
  const clause = sheet.clause("M53.2", "parallel");
  return [
    clause.step("rod.1.position", "x_1", "mm")`${l1} - ${c} / 2`,
    clause.step("rod.2.position", "x_2", "mm")`${l1} + ${c} / 2`,
  ];
}

/** Half the widest range that any of the `formulas` has in any throw, with the two instants that bound it as steps. */
function amplitudeOf(
  sheet: Sheet,
  loading: Loading,
  places: readonly Quantity[],
  id: string,
  symbol: string,
  unit: string,
  formulas: readonly Formula[],
) {
  const standIns = places.map((x) => ({ x, T: lazy(() => standIn("N")), Z: lazy(() => standIn("N")) }));
  const sweeps = loading.throws.flatMap(({ rods }, j) => {
    const valuesOf = overCycle(
      rods.flatMap(({ T, Z }, bank) => [
        [(standIns[bank] as Rod).T(), T] as const,
        [(standIns[bank] as Rod).Z(), Z] as const,
      ]),
    );
    return formulas.map((formula) => {
      const values = valuesOf(formula(standIns));
      return { j, rods, formula, values, ...extremesOf(values) };
    });
  });
  const widest = greatest(sweeps, ({ max, min }) => max - min);
  const basis: Basis = formulas.length > 1 ? "derived" : "parallel";
  const bound = (end: "max" | "min") => {
    const index = firstAt(widest.values, widest[end]);
    const source = loading.cycle ? m53.inThrow(widest.j + 1, at(loading.cycle.angles, index)) : sources.givenLoads;
    const rods = widest.rods.map(({ T, Z }, bank): Rod => {
      const clause = sheet
        .within(`terms.${id}.${end}.${bank + 1}`, { index: places.length > 1 ? String(bank + 1) : undefined })
        .clause("M53.2", "parallel");
      return {
        x: places[bank] as Quantity,
        T: lazy(() => found(clause, "tangential", "T", at(T, index), "N", source)),
        Z: lazy(() => found(clause, "radial", "Z", at(Z, index), "N", source)),
      };
    });
    return sheet.clause("M53.2", basis).step(`${id}.${end}`, `${symbol}^${end}`, unit)`${widest.formula(rods)}`;
  };
  return sheet.clause("M53.2", "parallel").step(id, symbol, unit)`(${bound("max")} - ${bound("min")}) / 2`;
}

/** One instant of the dynamics as steps, so that a checker can redo the forces. */
export function workGreatestForce(sheet: Sheet, { cycle }: Loading): void {
  const Z = cycle?.throws[0]?.Z;
  if (!cycle || !Z) return;
  const angle = at(cycle.angles, firstAt(Z, extremesOf(Z).max));
  sheet.subsection(fill(m53.greatestForce, { angle }));
  workForces(sheet.within("terms.instant.1"), cycle.dynamics, 0, angle);
}

/** M53.2: the alternating nominal stresses from the rods' forces. */
export function nominalBending(sheet: Sheet, crank: Crank, loading: Loading, h: Quantity, WP: Quantity) {
  const { input, L, b } = crank;
  const clause = sheet.clause("M53.2", "parallel");
  const isTwoStroke = input.engine.strokes.value === 2;
  const Ke = clause.given("engine.restraintFactor", "K_e", isTwoStroke ? 0.8 : 1, "", {
    source: isTwoStroke ? m53.twoStroke : m53.fourStroke,
  });
  const places = rodPlaces(sheet, crank, loading);

  const web = (name: "frontWeb" | "rearWeb", i: number, a: Quantity, share: (x: Quantity) => Operand) => {
    sheet.subsection(m53[name]);
    const X = amplitudeOf(sheet, loading, places, `${name}.force`, `X_${i}`, "N", [
      (rods) => sum(rods.map(({ x, Z }) => term`${Z()} * ${share(x)} / ${L}`)),
    ]);
    const M = clause.step(`${name}.moment`, `M_B${i}`, "N·m")`${X} * ${a}`;
    return {
      σB: clause.step(`${name}.bendingStress`, `σ_B${i}`, "MPa")`6 * ${Ke} * ${M} / (${b} * ${h}^2)`,
      σQ: clause.step(`${name}.compressionStress`, `σ_Q${i}`, "MPa")`${Ke} * ${X} / (${b} * ${h})`,
    };
  };
  const webs = [web("frontWeb", 1, crank.a1, (x) => term`${L} - ${x}`), web("rearWeb", 2, crank.a2, (x) => x)];

  sheet.subsection(m53.holeSection);
  const γ = input.pin.oilHoleAngle;
  const momentAt =
    (xo: Quantity): Formula =>
    (rods) =>
      sum(
        rods.map(({ x, T, Z }) => {
          const [near, far] = x.value <= xo.value ? [x, xo] : [xo, x];
          return term`(${T()} * sin(${γ}) - ${Z()} * cos(${γ})) * ${near} * (${L} - ${far}) / ${L}`;
        }),
      );
  const Mo = amplitudeOf(sheet, loading, places, "pin.holeMoment", "M_o", "N·m", places.map(momentAt));
  return { webs, σo: clause.step("pin.holeStress", "σ_o", "MPa")`${Mo} / ${WP}` };
}

/** The amplitude and the peak of the torque: from a vibration calculation if they are given, else of a rigid shaft. */
export function designTorques(sheet: Sheet, { input: { torsion } }: Crank, { journals }: Loading) {
  const clause = sheet.clause("M53.2", "parallel");
  const halves = journals.map(({ max, min }, k) => ({
    number: k + 1,
    amplitude: (max - min) / 2,
    mean: Math.abs(max + min) / 2,
  }));
  const widest = greatest(halves, ({ amplitude }) => amplitude, 0);
  const rigid = found(clause, "torsion.rigidAmplitude", "M_T0", widest.amplitude, "N·m", m53.halfRange(widest.number));
  const MT =
    given(sheet, "torsion.amplitude", torsion.amplitude) ??
    sheet.clause("M53.2", "derived").step("torsion.amplitude", "M_T", "N·m")`${rigid}`;
  if (!torsion.amplitude) sheet.warn("rigid-shaft-torque", fill(m53.rigidShaft, { rigid }));
  else if (exceeds(rigid.value, MT.value)) sheet.warn("torque-below-rigid", fill(m53.belowRigid, { given: MT, rigid }));

  const peakOf = ({ amplitude, mean }: typeof widest) => mean + Math.max(amplitude, torsion.amplitude?.base ?? 0);
  const highest = greatest(halves, peakOf, 0);
  const Mmax =
    given(sheet, "torsion.peak", torsion.peak) ??
    found(
      sheet.clause("M53.8", "derived"),
      "torsion.peak",
      "M_max",
      peakOf(highest),
      "N·m",
      m53.meanPlusAmplitude(highest.number),
    );
  return { MT, Mmax };
}

import { extremesOf } from "../../../numerics/statistics.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { type Forces, resultant, workForces } from "../dynamics.ts";
import type { Cycle } from "../loading.ts";
import { at, firstAt, greatest, overCycle, standIn } from "../over-cycle.ts";
import { found } from "../steps.ts";
import { captions, columns, headings, remarks, sources } from "../wording/messages.ts";
import { PLACES } from "../wording/places.ts";
import type { Shaft } from "./shaft.ts";
import { type Allowables, nominalStresses, type StaticPoint, safetyOf, type ThrowLoads } from "./static-points.ts";

/** A point's greatest stress over the cycle in one throw. */
interface Peak {
  readonly point: StaticPoint;
  /** The throw, and the journal whose torque is taken as arriving, from 0. */
  readonly j: number;
  readonly journal: number;
  /** On the grid of angles. */
  readonly index: number;
  readonly stress: number;
}

/** For each point, its peak in each throw. To the letter, the torque that already holds the throw's own counts too. */
function findPeaks(shaft: Shaft, points: readonly StaticPoint[], { throws, torques }: Cycle): Peak[][] {
  const draft = new Sheet();
  const [T, Z, Sb] = [standIn("N"), standIn("N"), standIn("N·mm")];
  const nominal = nominalStresses(draft, shaft, { T, Z, Q: resultant(draft, shaft, T, Z), Sb });
  const sweeps = throws.map((forces, j) =>
    (shaft.toTheLetter ? [j, j + 1] : [j]).map((journal) => ({
      journal,
      valuesOf: overCycle([
        [T, forces.T],
        [Z, forces.Z],
        [Sb, torques[journal] as Float64Array],
      ]),
    })),
  );
  return points.map((point) => {
    const formula = point.stress(nominal);
    return sweeps.map((variants, j) => {
      const peaks = variants.map(({ journal, valuesOf }): Peak => {
        const values = valuesOf(formula);
        const stress = extremesOf(values).max;
        return { point, j, journal, index: firstAt(values, stress, 1e-9), stress };
      });
      return greatest(
        peaks.sort((one, other) => one.index - other.index),
        ({ stress }) => stress,
      );
    });
  });
}

/** The forces are worked from the pressure where the lowest safety is, and quoted elsewhere. */
function loadsAt(sheet: Sheet, shaft: Shaft, cycle: Cycle, { j, journal, index }: Peak, isWorked: boolean): ThrowLoads {
  const clause = sheet.clause("2.2.3", "example");
  const forces = cycle.throws[j] as Forces;
  const torque = at(cycle.torques[journal] as Float64Array, index);
  const Sb = found(clause, "arrivingTorque", "M_t", torque, "N·m", sources.journalTorque(journal + 1));
  const { T, Z } = isWorked
    ? workForces(sheet, cycle.dynamics, j, at(cycle.angles, index))
    : {
        T: found(clause, "tangential", "T", at(forces.T, index), "N", sources.dynamics),
        Z: found(clause, "radial", "Z", at(forces.Z, index), "N", sources.dynamics),
      };
  return { T, Z, Q: resultant(sheet, shaft, T, Z), Sb };
}

/** 3.3 to 3.5 and 3.7: every point of every throw at every angle. The worst of each point is worked as steps. */
export function checkRunning(
  sheet: Sheet,
  shaft: Shaft,
  points: readonly StaticPoint[],
  allowables: Allowables,
  cycle: Cycle,
) {
  const allowableOf = ({ point }: Peak) => allowables[point.name] ?? allowables.general;
  const utilisationOf = (peak: Peak) => peak.stress / allowableOf(peak).stress.base;
  const idOf = ({ j, point }: Peak) => `throw.${j + 1}.${point.name}`;
  const peaks = findPeaks(shaft, points, cycle);
  const worst = peaks.map((ofPoint) => greatest(ofPoint, ({ stress }) => stress));

  const unlisted = sheet.unlisted();
  for (const peak of peaks.flat()) {
    const clause = unlisted.clause(peak.point.clause, "source");
    clause.computed(`${idOf(peak)}.angle`, "φ", at(cycle.angles, peak.index), "deg");
    if (worst.includes(peak)) continue;
    safetyOf(
      unlisted,
      idOf(peak),
      allowableOf(peak),
      found(clause, `${idOf(peak)}.stress`, "σ_eq", peak.stress, "MPa"),
    );
  }

  const byThrow = (
    id: string,
    caption: typeof captions.staticSafety,
    unit: string,
    cell: (peak: Peak) => number,
    place?: "export",
  ) =>
    sheet.table(
      id,
      caption,
      [columns.throw, ...points.map(({ name }) => ({ id: name, label: PLACES[name], ...(place && { unit }) }))],
      () => cycle.throws.map((_, j) => [j + 1, ...peaks.map((ofPoint) => cell(ofPoint[j] as Peak))]),
      place,
    );
  sheet.remark(shaft.toTheLetter ? remarks.runningByLetter : remarks.running);
  byThrow("static", captions.staticSafety, "", (peak) => 1 / utilisationOf(peak));
  byThrow("stresses", captions.staticStress, "MPa", ({ stress }) => stress, "export");
  byThrow("angles", captions.staticAngle, "deg", ({ index }) => at(cycle.angles, index), "export");

  const instants = new Map<string, [Peak, ...Peak[]]>();
  for (const peak of worst.toSorted((one, other) => utilisationOf(other) - utilisationOf(one))) {
    const key = [peak.j, peak.journal, peak.index].join();
    if (!instants.get(key)?.push(peak)) instants.set(key, [peak]);
  }
  const safeties = [...instants.values()].flatMap((together, position) => {
    const [first] = together;
    sheet.subsection(fill(headings.instant, { j: first.j + 1, angle: at(cycle.angles, first.index) }));
    const instant = sheet.within(`terms.instant.${position + 1}`);
    const nominal = nominalStresses(instant, shaft, loadsAt(instant, shaft, cycle, first, position === 0));
    return together.map((peak) => {
      const { point } = peak;
      const stress = sheet
        .clause(point.clause, "source")
        .step(`${idOf(peak)}.stress`, "σ_eq", "MPa")`${point.stress(nominal)}`;
      const safety = safetyOf(sheet, idOf(peak), allowableOf(peak), stress);
      sheet
        .within("", { title: headings.running })
        .clause(allowableOf(peak).clause, "source")
        .checkAtLeast(`static.${point.name}`, safety, shaft.input.requiredSafety.static);
      return safety;
    });
  });
  sheet.highlight(safeties[0] as Quantity);
}

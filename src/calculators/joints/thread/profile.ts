import type { Quantity } from "../../../sheet/quantity.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { t } from "../../../sheet/text.ts";
import { EXACT, FINE } from "../common.ts";
import type { Designation } from "./designation.ts";
import { crestClearance } from "./tolerances.ts";

interface Diameters {
  /** Half the angle of the profile. */
  readonly beta: Quantity;
  readonly H1: Quantity;
  readonly d2: Quantity;
  /** The bolt's minor diameter. */
  readonly d1: Quantity;
  /** Writes the nut's major and minor diameters, where there is a nut. */
  readonly ofNut: () => readonly [D: Quantity, D1: Quantity];
}

export interface BasicProfile extends Diameters {
  readonly isMetric: boolean;
  readonly d: Quantity;
  readonly P: Quantity;
  readonly starts: Quantity;
  /** The lead angle. */
  readonly psi: Quantity;
}

const DESIGNATION = t("designation", "обозначение");
const COARSE = t("coarse pitch", "крупный шаг");
const ROUNDED = t("rounded to 0.001 mm", "округлено до 0,001 мм");

function metric(sheet: Sheet, d: Quantity, P: Quantity): Diameters {
  const clause = sheet.clause("6.5.2", "source");
  const beta = clause.given("halfAngle", "β", 30, "deg");
  const H = clause.step("triangleHeight", "H", "mm", FINE)`sqrt(3) / 2 * ${P}`;
  const H1 = clause.step("workingHeight", "H_1", "mm")`5 * ${H} / 8`;
  const pitch = clause.step("unrounded.pitchDiameter", "d_2", "mm", { digits: 7 })`${d} - 0.75 * ${H}`;
  const minor = clause.step("unrounded.minorDiameter", "d_1", "mm", { digits: 7 })`${d} - 1.25 * ${H}`;
  const rounded = (id: string, { symbol, value }: Quantity) =>
    clause.computed(id, symbol, Number(value.toFixed(3)), "mm", { source: ROUNDED, exact: true });
  const d2 = rounded("pitchDiameter", pitch);
  const d1 = rounded("minorDiameter", minor);
  const ofNut: Diameters["ofNut"] = () => [
    clause.step("nut.majorDiameter", "D", "mm", EXACT)`${d}`,
    clause.step("nut.minorDiameter", "D_1", "mm", EXACT)`${d1}`,
  ];
  return { beta, H1, d2, d1, ofNut };
}

function trapezoidal(sheet: Sheet, d: Quantity, P: Quantity): Diameters {
  const clause = sheet.clause("ISO 2904", "parallel");
  const beta = clause.given("halfAngle", "β", 15, "deg");
  const ac = clause.given("crestClearance", "a_c", crestClearance(P.value), "mm");
  return {
    beta,
    H1: clause.step("workingHeight", "H_1", "mm", EXACT)`${P} / 2`,
    d2: clause.step("pitchDiameter", "d_2", "mm", EXACT)`${d} - ${P} / 2`,
    d1: clause.step("minorDiameter", "d_3", "mm", EXACT)`${d} - ${P} - 2 * ${ac}`,
    ofNut: () => [
      clause.step("nut.majorDiameter", "D_4", "mm", EXACT)`${d} + 2 * ${ac}`,
      clause.step("nut.minorDiameter", "D_1", "mm", EXACT)`${d} - ${P}`,
    ],
  };
}

export function basicProfile(sheet: Sheet, thread: Designation): BasicProfile {
  const clause = sheet.clause("6.5.2", "source");
  const stated = { source: DESIGNATION, exact: true };
  const d = clause.given("diameter", "d", thread.diameter, "mm", stated);
  const P = thread.isPitchStated
    ? clause.given("pitch", "P", thread.pitch, "mm", stated)
    : sheet.clause("ISO 261", "parallel").given("pitch", "P", thread.pitch, "mm", { source: COARSE });
  const starts = clause.given("starts", "z", thread.starts, "", stated);
  const isMetric = thread.profile === "metric";
  const diameters = (isMetric ? metric : trapezoidal)(sheet, d, P);
  const lead = clause.step("lead", "P_h", "mm", EXACT)`${starts} * ${P}`;
  const psi = clause.step("leadAngle", "ψ", "deg")`atan(${lead} / (pi * ${diameters.d2}))`;
  return { ...diameters, isMetric, d, P, starts, psi };
}

/** The pitch diameter of an external thread, measured over wires, 6.5.6. */
import type { Size } from "../../../catalog/size-blocks.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { FINE } from "../common.ts";
import { REFUSALS, WARNINGS } from "./messages.ts";
import type { BasicProfile } from "./profile.ts";
import type { ThreadInput } from "./schema.ts";

const STEEPEST_LEAD = 5;

const HEADING = t("Measuring over wires", "Измерение среднего диаметра по проволочкам");
const NOT_APPLIED = t(
  "For a single-start metric thread this correction is not applied.",
  "Для однозаходной метрической резьбы эта поправка не вносится.",
);

/** A thinner wire sinks below the crests; a thicker one misses the flanks. */
function refuseUnfitWire({ d, d2, P, beta }: BasicProfile, wire: Quantity): void {
  const [depth, half, angle] = [d.value - d2.value, P.value / 2, beta.base];
  const min = (depth + half / Math.tan(angle)) / (1 + 1 / Math.sin(angle));
  const max = (half + depth * Math.tan(angle)) / Math.cos(angle);
  if (wire.value < min || wire.value > max) refuse(wire.id, fill(REFUSALS.wire, { wire, min, max }));
}

/** Gives the pitch diameter, if there is a reading. */
export function overWires(sheet: Sheet, profile: BasicProfile, limits: Size, wires: ThreadInput["wires"]) {
  const { P, beta, psi, isMetric, starts } = profile;
  sheet.section(HEADING);
  const clause = sheet.clause("6.5.6", "source");
  const derived = sheet.clause("6.5.6", "derived");
  const best = clause.step("wires.best", "d_w0", "mm", { digits: 5 })`${P} / (2 * cos(${beta}))`;
  if (wires?.diameter) refuseUnfitWire(profile, wires.diameter);
  const dw = wires?.diameter ?? best;

  const correction = derived.step("wires.leadCorrection", "c", "µm");
  const c = correction`${dw} * tan(${psi})^2 * cos(${beta}) / (2 * tan(${beta}))`;
  const isApplied = !isMetric || starts.value > 1;
  if (!isApplied) sheet.remark(NOT_APPLIED);
  if (psi.value > STEEPEST_LEAD) sheet.warn("out-of-range", fill(WARNINGS.steepLead, { psi, max: STEEPEST_LEAD }));
  const straight = term`${dw} * (1 + 1 / sin(${beta})) - ${P} / (2 * tan(${beta}))`;
  const A = clause.step("wires.constant", "A", "mm", { digits: 5 })`${sum([straight, isApplied && c])}`;
  const overThree = [
    clause.step("wires.readingMax", "M_max", "mm", FINE)`${limits.max} + ${A}`,
    clause.step("wires.readingMin", "M_min", "mm", FINE)`${limits.min} + ${A}`,
  ];

  const isTwo = wires?.count.value === 2;
  // The two-wire formula below, solved for the reading.
  const overTwo = (M: Quantity) => {
    const reading = derived.step(M.id.replace("reading", "twoWireReading"), M.symbol.replace("_", "_2,"), "mm", FINE);
    return reading`(${M} + ${dw} + sqrt((${M} - ${dw})^2 + ${P}^2 / 2)) / 2`;
  };
  sheet.highlight(wires?.diameter ?? best, ...(isTwo ? overThree.map(overTwo) : overThree));

  const M = wires?.reading;
  if (!M) return undefined;
  if (M.value <= 2 * dw.value) refuse(M.id, fill(REFUSALS.reading, { reading: M, expected: overThree[0] ?? "" }));
  const actual = clause.step("measured.pitchDiameter", "d_2a", "mm", FINE);
  return isTwo ? actual`${M} - ${A} - ${P}^2 / (8 * (${M} - ${dw}))` : actual`${M} - ${A}`;
}

import { rowAt } from "../../../catalog/iso286/tables.ts";
import { fitBlock, isoBlock, type Size, sizeBlock, zoneOf } from "../../../catalog/size-blocks.ts";
import type { Zones } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { cite, tabulateLimits } from "../common.ts";
import { ACCURACIES, type Bearing, describeBearing } from "./bearing.ts";
import { loadRings, type Ring, type RingLoad } from "./loading.ts";
import { REFUSALS } from "./messages.ts";
import { type Accuracy, type BearingInput, fields } from "./schema.ts";
import { chooseSeat } from "./seats.ts";
import { INNER_RINGS, OUTER_RINGS } from "./tables.ts";
import { WORDS, wording } from "./wording.ts";

const BRIEF = { brief: true };

function refuseMisfits({ d, D }: Bearing, { load, shaft, housing }: BearingInput): void {
  const objections = new Objections();
  if (load.radial.value + load.rotating.value <= 0) objections.add("load.radial", REFUSALS.noLoad);
  if (shaft.bore && shaft.bore.value >= d.value) objections.add("shaft.bore", fill(REFUSALS.shaftBore, { d }));
  if (housing.outerDiameter && housing.outerDiameter.value <= D.value) {
    objections.add("housing.outerDiameter", fill(REFUSALS.housingWall, { D }));
  }
  objections.refuseIfAny();
}

/** Both rings' zones lie below the zero line. */
function ringLimits(
  sheet: Sheet,
  ring: Ring,
  nominal: Quantity,
  accuracy: Accuracy,
  typed: Quantity | undefined,
): Size {
  const clause = sheet.clause("ISO 492", "parallel");
  const [top, bottom] = ring === "inner" ? ["ES", "EI"] : ["es", "ei"];
  const upper = clause.given(`${ring}.upper`, top, 0, "µm");
  if (typed) {
    sheet.echo(`${ring}.lower`, typed);
    return sizeBlock(sheet, clause, ring, { nominal, upper, lower: typed }, BRIEF);
  }
  const row = rowAt(ring === "inner" ? INNER_RINGS : OUTER_RINGS, nominal.value);
  const column = 2 + ACCURACIES.indexOf(accuracy);
  const deviation = row?.[column] ?? refuse(`${ring}.lower`, fill(REFUSALS.noRing, { accuracy, size: nominal }));
  const lower = clause.given(`${ring}.lower`, bottom, deviation, "µm");
  clause.given(`${ring}.runout`, ring === "inner" ? "K_ia" : "K_ea", row?.[column + ACCURACIES.length] as number, "µm");
  return sizeBlock(sheet, clause, ring, { nominal, upper, lower }, BRIEF);
}

function mount(sheet: Sheet, name: Ring, bearing: Bearing, load: RingLoad, input: BearingInput) {
  const isInner = name === "inner";
  const [size, seatId] = isInner ? [bearing.d, "shaft"] : [bearing.D, "housing"];
  sheet.section(isInner ? WORDS.onShaft : WORDS.inHousing);
  const used = chooseSeat(sheet, name, size, bearing.accuracy, load, input);
  const clause = sheet.clause("6.2", "source");
  const ringClass = (isInner ? "L" : "l") + bearing.accuracy;
  const fitName = isInner ? `${ringClass}/${used.name}` : `${used.name}/${ringClass}`;
  const named = clause.finding(`${name}.fit.name`, fitName, fill(WORDS.onDrawing, { size: size.value, fitName }));
  const ring = ringLimits(sheet, name, size, bearing.accuracy, input[name]?.lower);
  const seat = isoBlock(sheet, seatId, size, used, `${seatId}.class`, BRIEF);
  const fit = isInner ? fitBlock(clause, "inner.fit", ring, seat) : fitBlock(clause, "outer.fit", seat, ring);
  sheet.highlight(named, fit.kind, ...fit.extremes);
  return { ring, ringClass, seat, seatClass: used.name };
}

function run(sheet: Sheet, input: BearingInput): void {
  cite(sheet, WORDS.standard);
  sheet.section(WORDS.bearing);
  const bearing = describeBearing(sheet, input);
  refuseMisfits(bearing, input);
  sheet.section(WORDS.loading);
  const loads = loadRings(sheet, bearing, input);
  const inner = mount(sheet, "inner", bearing, loads.inner, input);
  const outer = mount(sheet, "outer", bearing, loads.outer, input);

  tabulateLimits(sheet, [
    [WORDS.shaft, inner.seat, inner.seatClass],
    [WORDS.innerRing, inner.ring, inner.ringClass],
    [WORDS.outerRing, outer.ring, outer.ringClass],
    [WORDS.housing, outer.seat, outer.seatClass],
  ]);
  const draw = (): Zones => ({
    kind: "zones",
    unit: "µm",
    nominal: "d, D",
    zones: [
      zoneOf(inner.ring, inner.ringClass, "hole"),
      zoneOf(inner.seat, inner.seatClass, "shaft"),
      zoneOf(outer.seat, outer.seatClass, "hole"),
      zoneOf(outer.ring, outer.ringClass, "shaft"),
    ],
  });
  sheet.figure("zones", WORDS.zones, draw, "summary");
  sheet.omit(WORDS.notChecked);
}

export default defineCalculator({
  title: t("Fits of a rolling bearing", "Посадки подшипника качения"),
  summary: t(
    "Tolerance classes of the shaft and the housing for a radial rolling bearing.",
    "Поля допусков вала и корпуса под радиальный подшипник качения.",
  ),
  fields,
  example: { bearing: { designation: "210" }, rotating: "shaft", load: { radial: "3 kN", duty: "shock" } },
  wording,
  published: async () => (await import("../published.ts")).bearingFit,
  run,
});

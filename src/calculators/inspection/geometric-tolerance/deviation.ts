import { extremesOf, meanOf, rangeOf } from "../../../numerics/statistics.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { suitableData } from "./characteristics.ts";
import { plotReadings, plotZone, sketchRoundness } from "./figures.ts";
import type { GeometricInput } from "./schema.ts";
import { words } from "./wording.ts";
import { Surface } from "./zones.ts";

type Measured = NonNullable<GeometricInput["measured"]>;

function zonesOf(sheet: Sheet, surface: Surface) {
  const clause = sheet.clause("5.2", "derived");
  const errors = surface.about("minimumZone");
  clause.computed("deviation.leastSquares", "Δ_LS", rangeOf(surface.residuals), "µm", { source: words.leastSquares });
  return {
    errors,
    width: clause.computed("deviation.minimumZone", "Δ_MZ", rangeOf(errors), "µm", { source: words.programme }),
  };
}

/** The book's adjoining line or plane is that of the minimum zone. */
function fromPoints(sheet: Sheet, { columns }: NonNullable<Measured["points"]>): Quantity {
  const { x, z } = columns;
  const isPlane = "y" in columns;
  const surface = new Surface(isPlane ? [x, columns.y as Float64Array] : [x], z);
  if (surface.isDegenerate) refuse("measured.points", words.degenerate);
  const { errors, width } = zonesOf(sheet, surface);
  sheet.figure(
    "zone",
    isPlane ? words.planePlot : words.pointsPlot,
    () => plotZone(x, isPlane ? errors : z, errors),
    "summary",
  );
  return sheet.clause("5.2", "source").step("deviation", "Δ", "µm")`${width}`;
}

/** Moving the centre by (a, b) takes a·cos θ + b·sin θ from each reading. */
function fromRadii(
  sheet: Sheet,
  readings: Float64Array,
  reference: GeometricInput["reference"],
  isHole: boolean,
): Quantity {
  if (readings.length < 8) refuse("measured.readings", words.fewReadings);
  const harmonics = [Math.cos, Math.sin].map((wave) =>
    readings.map((_, index) => wave((2 * Math.PI * index) / readings.length)),
  );
  const centre = harmonics.map(
    (wave) => 2 * meanOf(readings.map((reading, index) => reading * (wave[index] as number))),
  );
  const clause = sheet.clause("5.2", "derived");
  clause.computed("eccentricity", "e", Math.hypot(...centre), "µm", { source: words.harmonic });
  const surface = new Surface(harmonics, readings);
  const zone = zonesOf(sheet, surface);
  const errors = surface.about(isHole ? "inside" : "outside");
  const adjoining = {
    errors,
    width: clause.computed("deviation.adjoining", "Δ_adj", rangeOf(errors), "µm", { source: words.programme }),
  };
  const chosen = reference === "minimum-zone" ? zone : adjoining;
  const deviation = sheet.clause("5.2", "source").step("deviation", "Δ", "µm")`${chosen.width}`;
  sheet.figure("zone", words.roundPlot, () => sketchRoundness(chosen.errors, deviation), "summary");
  return deviation;
}

function spreadOf(sheet: Sheet, values: Float64Array, letter: string, unit: string) {
  const { min, max } = extremesOf(values);
  const clause = sheet.clause("5.3", "source");
  const options = { source: words.measured, exact: true };
  sheet.figure("readings", words.readingsPlot, () => plotReadings(values, unit), "summary");
  return term`${clause.computed("largest", `${letter}_max`, max, unit, options)} - ${clause.computed("smallest", `${letter}_min`, min, unit, options)}`;
}

export function measuredDeviation(
  sheet: Sheet,
  { characteristic, reference }: GeometricInput,
  measured: Measured,
  isHole: boolean,
): Quantity {
  const kinds = suitableData(characteristic);
  const given = Object.entries(measured).flatMap(([kind, value]) => (value ? [kind] : []));
  const unsuitable = given.find((kind) => !kinds.includes(kind));
  if (unsuitable) refuse(`measured.${unsuitable}`, fill(words.unsuitable, { kinds }));
  if (given.length !== 1) refuse("measured", fill(words.oneKind, { kinds }));

  sheet.section(words.deviation);
  const { points, readings, diameters, offset } = measured;
  const step = (clause: string) => sheet.clause(clause, "source").step("deviation", "Δ", "µm");
  if (points) return fromPoints(sheet, points);
  if (readings && characteristic === "roundness") return fromRadii(sheet, readings.columns.reading, reference, isHole);
  if (readings) return step("5.3")`${spreadOf(sheet, readings.columns.reading, "r", "µm")}`;
  if (diameters) {
    sheet.warn("two-point", words.twoPoint);
    return step("5.2")`${spreadOf(sheet, diameters.columns.diameter, "d", "mm")} / 2`;
  }
  if (offset) {
    const distance = term`sqrt(${sum(offset.map((each) => term`${each}^2`))})`;
    return characteristic === "parallelism" ? step("5.2")`${distance}` : step("5.2")`2 * ${distance}`;
  }
  return sheet
    .clause("5.1", "source")
    .given("deviation", "Δ", measured.deviation?.value ?? 0, "µm", { source: words.given, exact: true });
}

/** How each ring is loaded, and the load intensity on the seat of one that is loaded all round. */
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { denoised, EXACT, warnIfGiven } from "../common.ts";
import type { Bearing } from "./bearing.ts";
import { REFUSALS } from "./messages.ts";
import { type BearingInput, LOADINGS, type Loading } from "./schema.ts";
import { WORDS } from "./wording.ts";

export type Ring = "inner" | "outer";

export interface RingLoad {
  readonly loading: Loading;
  /** Of a ring under circulating load. */
  readonly intensity?: Quantity;
}

/** Appendix 10: (A/R)·cot β up to, and the factor. */
const ROW_FACTORS = [
  [0.2, 1],
  [0.4, 1.2],
  [0.6, 1.4],
  [1, 1.6],
  [Infinity, 2],
] as const;

/** Appendix 9: d0/d or D/Dh up to; the inner ring with D/d up to 1.5, up to 2 and above; the outer ring. */
const WALL_FACTORS = [
  [0.4, 1, 1, 1, 1],
  [0.7, 1.2, 1.4, 1.6, 1],
  [0.8, 1.5, 1.7, 2, 1.4],
  [Infinity, 2, 2.3, 3, 1.8],
] as const;

const lookUp = (table: readonly (readonly number[])[], at: Quantity, column: number) =>
  table.find(([upTo = 0]) => denoised(at) <= upTo)?.[column] as number;

function loadingOf(isRotating: boolean, { radial, rotating }: BearingInput["load"]): Loading {
  const isMostlyFixed = rotating.value < radial.value;
  if (isRotating) return isMostlyFixed ? "circulating" : "local";
  return rotating.value === 0 ? "local" : isMostlyFixed ? "oscillating" : "circulating";
}

function rowFactor(sheet: Sheet, rows: number, { load, bearing }: BearingInput, R: Quantity): Quantity {
  const clause = sheet.clause(WORDS.appendix(10), "source");
  const axial = load.axial.value > 0 ? load.axial : undefined;
  if (rows === 1 || !axial) {
    warnIfGiven(sheet, { "load.axial": axial, "bearing.contactAngle": bearing.contactAngle });
    return clause.given("rowFactor", "F_A", 1, "", { source: rows === 1 ? WORDS.oneRow : WORDS.noAxialLoad });
  }
  const beta = bearing.contactAngle ?? refuse("bearing.contactAngle", REFUSALS.contactAngle);
  const ratio = clause.step("axialRatio", "", "")`${axial} / (${R} * tan(${beta}))`;
  return clause.given("rowFactor", "F_A", lookUp(ROW_FACTORS, ratio, 1), "");
}

function wallFactor(sheet: Sheet, ring: Ring, { d, D }: Bearing, wall: Quantity | undefined): Quantity {
  const clause = sheet.clause(WORDS.appendix(9), "source");
  const id = `${ring}.wallFactor`;
  if (!wall) return clause.given(id, "F", 1, "", { source: ring === "inner" ? WORDS.solid : WORDS.massive });
  const ratio = clause.step(`${ring}.wallRatio`, "", "");
  if (ring === "outer") return clause.given(id, "F", lookUp(WALL_FACTORS, ratio`${D} / ${wall}`, 4), "");
  const section = denoised(clause.step("diameterRatio", "", "")`${D} / ${d}`);
  const column = section <= 1.5 ? 1 : section <= 2 ? 2 : 3;
  return clause.given(id, "F", lookUp(WALL_FACTORS, ratio`${wall} / ${d}`, column), "");
}

export function loadRings(sheet: Sheet, bearing: Bearing, input: BearingInput): Record<Ring, RingLoad> {
  const { load } = input;
  const clause = sheet.clause("6.2", "source");
  const R = clause.step("load.total", "R", "N")`${load.radial} + ${load.rotating}`;
  const b = clause.step("bearing.workingWidth", "b", "mm", EXACT)`${bearing.B} - 2 * ${bearing.r}`;
  const k = sheet.clause(WORDS.appendix(8), "source").given("dutyFactor", "k", load.duty === "calm" ? 1 : 1.8, "");
  const FA = rowFactor(sheet, bearing.rows, input, R);

  function loadRing(ring: Ring, isRotating: boolean, wall: Quantity | undefined): RingLoad {
    const loading = input[ring]?.loading ?? loadingOf(isRotating, load);
    sheet.highlight(clause.finding(`${ring}.loading`, loading, LOADINGS[loading]));
    if (loading !== "circulating") {
      if (wall) warnIfGiven(sheet, { [wall.id]: wall });
      return { loading };
    }
    const F = wallFactor(sheet, ring, bearing, wall);
    const intensity = clause.step(`${ring}.intensity`, "P_R", "N/mm")`${R} * ${k} * ${F} * ${FA} / ${b}`;
    return { loading, intensity };
  }
  return {
    inner: loadRing("inner", input.rotating === "shaft", input.shaft.bore),
    outer: loadRing("outer", input.rotating === "housing", input.housing.outerDiameter),
  };
}

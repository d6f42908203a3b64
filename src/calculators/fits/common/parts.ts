/** Clauses 1.2 to 1.4: the limits of a part, and the clearances of two. */
import type { Part } from "../../../catalog/iso286/classes.ts";
import { ISO_286 } from "../../../catalog/iso286/limits.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import type { Finding } from "../../../sheet/record.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { Interval } from "./checks.ts";
import { inFull, precise } from "./precision.ts";
import { SYMBOLS } from "./schema.ts";
import { ISO_LIMITS } from "./sources.ts";
import { KINDS, SYSTEMS } from "./wording.ts";
import type { Zone } from "./zones.ts";

export interface Limits extends Interval {
  readonly part: Part;
  readonly name: string | undefined;
  readonly upper: Quantity;
  readonly lower: Quantity;
  readonly tolerance: Quantity;
}

export type Kind = keyof typeof KINDS;

export interface Fit {
  readonly hole: Limits;
  readonly shaft: Limits;
  readonly name: Finding | undefined;
  readonly kind: Finding;
  readonly clearance: Interval;
  readonly interference: Interval;
  readonly meanClearance: Quantity;
}

const ROW = t("{name}, {size} mm", "{name}, {size} мм");

export function referenceTemperature(sheet: Sheet): Quantity {
  return sheet.clause("(1.20)", "source").given("referenceTemperature", "t_n", 20, "°C");
}

export function describePart(sheet: Sheet, part: Part, size: Quantity, zone: Zone): Limits {
  const symbols = SYMBOLS[part];
  const table = sheet.clause(ISO_LIMITS, "parallel");
  const deviation = (side: "upper" | "lower") => {
    if (zone.typed) return sheet.echo(`${part}.${side}`, zone.typed[side]);
    const source = fill(ROW, { name: zone.class.name, size: inFull(size.value) });
    return table.given(`${part}.${side}`, symbols[side], zone[side], "µm", { source, exact: true });
  };
  if (zone.class) {
    sheet.cite(ISO_286);
    sheet.unlisted().clause("1.4", "source").finding(`${part}.class`, zone.class.name);
  }
  const [upper, lower] = [deviation("upper"), deviation("lower")];
  const clause = sheet.clause("1.2", "source");
  return {
    part,
    name: zone.class?.name,
    upper,
    lower,
    max: precise(clause, `${part}.max`, `${symbols.size}_max`, "mm")`${size} + ${upper}`,
    min: precise(clause, `${part}.min`, `${symbols.size}_min`, "mm")`${size} + ${lower}`,
    tolerance: precise(clause, `${part}.tolerance`, `T_${symbols.size}`, "µm")`${upper} - ${lower}`,
  };
}

export function kindOf({ min, max }: Interval): Kind {
  return min.value >= 0 ? "clearance" : max.value <= 0 ? "interference" : "transition";
}

/** Both the clearances and the interferences are in the result. The note shows those that are of use, or `shown`. */
export function describeFit(sheet: Sheet, hole: Limits, shaft: Limits, shown: readonly Kind[]): Fit {
  const [ES, EI, es, ei] = [hole.upper, hole.lower, shaft.upper, shaft.lower];
  const clause = sheet.clause("1.3", "source");
  const hidden = sheet.unlisted().clause("1.3", "source");
  const name = hole.name && shaft.name ? clause.finding("fit.name", `${hole.name}/${shaft.name}`) : undefined;

  const ofS = shown.includes("clearance") || ES.value > ei.value ? clause : hidden;
  const Smin = precise(ofS, "fit.minClearance", "S_min", "µm")`${EI} - ${es}`;
  const Smax = precise(ofS, "fit.maxClearance", "S_max", "µm")`${ES} - ${ei}`;
  const meanClearance = precise(ofS, "fit.meanClearance", "S_m", "µm")`(${Smax} + ${Smin}) / 2`;

  const ofN = shown.includes("interference") || es.value > EI.value ? clause : hidden;
  const Nmin = precise(ofN, "fit.minInterference", "N_min", "µm")`${ei} - ${ES}`;
  const Nmax = precise(ofN, "fit.maxInterference", "N_max", "µm")`${es} - ${EI}`;
  precise(ofN, "fit.meanInterference", "N_m", "µm")`(${Nmax} + ${Nmin}) / 2`;
  precise(clause, "fit.tolerance", "T_Σ", "µm")`${hole.tolerance} + ${shaft.tolerance}`;

  const clearance = { min: Smin, max: Smax };
  const kind = clause.finding("fit.kind", kindOf(clearance), KINDS[kindOf(clearance)]);
  const system = EI.value === 0 ? (es.value === 0 ? "both" : "hole") : es.value === 0 ? "shaft" : "none";
  clause.finding("fit.system", system, SYSTEMS[system]);
  return { hole, shaft, name, kind, clearance, interference: { min: Nmin, max: Nmax }, meanClearance };
}

export function describePair(sheet: Sheet, size: Quantity, zones: Record<Part, Zone>, shown: readonly Kind[]): Fit {
  const hole = describePart(sheet, "hole", size, zones.hole);
  return describeFit(sheet, hole, describePart(sheet, "shaft", size, zones.shaft), shown);
}

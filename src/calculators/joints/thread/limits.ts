/** Limit deviations and limits of size of the three diameters, 6.5.3. */
import { limitOfSize, type Size, sizeBlock } from "../../../catalog/size-blocks.ts";
import type { Citation, Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { EXACT } from "../common.ts";
import type { Part } from "./designation.ts";
import { REFUSALS } from "./messages.ts";
import type { BasicProfile } from "./profile.ts";
import type { Tolerances } from "./tolerances.ts";

export interface PartLimits {
  readonly name: string;
  readonly pitchDiameter: Size;
  /** A bolt's major diameter, a nut's minor. */
  readonly crest: Size;
  /** As a rule it has one limit only. */
  readonly root: Partial<Size>;
}

const METRIC: Citation = { clause: "6.5.3", basis: "example" };
const TRAPEZOIDAL: Citation = { clause: "ISO 2903", basis: "parallel" };
const SYMBOLS = { external: ["es", "T_d2", "T_d"], internal: ["EI", "T_D2", "T_D1"] } as const;

function tabulated(sheet: Sheet, part: Part, { isMetric }: BasicProfile, tolerances: Tolerances) {
  const table = isMetric ? "ISO 965-1" : "ISO 2903";
  const clause = sheet.clause(table, "parallel");
  const row = { source: tolerances.name };
  const take = (id: string, symbol: string, value: number | Quantity) =>
    typeof value === "number" ? clause.given(`${part}.${id}`, symbol, value, "µm", row) : value;
  const [deviation, pitch, crest] = SYMBOLS[part];
  return [
    take("fundamentalDeviation", deviation, tolerances.deviation),
    take("pitchTolerance", pitch, tolerances.pitch),
    sheet.clause(table, tolerances.crestBasis).given(`${part}.crestTolerance`, crest, tolerances.crest, "µm", row),
  ] as const;
}

export function boltLimits(sheet: Sheet, profile: BasicProfile, tolerances: Tolerances): PartLimits {
  const { isMetric, d, d2, d1 } = profile;
  const [es, Td2, Td] = tabulated(sheet, "external", profile, tolerances);
  const citation = isMetric ? METRIC : TRAPEZOIDAL;
  const clause = sheet.clause(citation.clause, citation.basis);
  const deviation = (id: string, symbol: string) => clause.step(`external.${id}`, symbol, "µm", EXACT);
  const block = (id: string, nominal: Quantity, upper: Quantity, lower: Quantity) => {
    sheet.echo(`external.${id}.upper`, upper);
    return sizeBlock(sheet, citation, `external.${id}`, { nominal, upper, lower }, { knownTolerance: true });
  };

  const pitchDiameter = block("pitchDiameter", d2, es, deviation("pitchDiameter.lower", "ei_d2")`${es} - ${Td2}`);
  const top = isMetric ? es : clause.given("external.crestDeviation", "es_d", 0, "µm");
  const crest = block("major", d, top, deviation("major.lower", "ei_d")`${top} - ${Td}`);
  const root: Partial<Size> = isMetric
    ? {
        nominal: sheet.echo("external.minor.nominal", d1),
        upper: sheet.echo("external.minor.upper", es),
        max: limitOfSize(clause, "external.minor", "max", d1, es),
      }
    : block("minor", d1, top, deviation("minor.lower", "ei_d3")`-(1.25 * ${Td2} + abs(${es}))`);
  if ([pitchDiameter.min, root.min ?? root.max].some((size) => size && size.value <= 0)) {
    refuse(Td2.isInput ? Td2.id : es.isInput ? es.id : "designation", REFUSALS.noCore);
  }
  return { name: tolerances.name, pitchDiameter, crest, root };
}

export function nutLimits(sheet: Sheet, profile: BasicProfile, tolerances: Tolerances): PartLimits {
  const { isMetric, d2 } = profile;
  const [EI, TD2, TD1] = tabulated(sheet, "internal", profile, tolerances);
  const citation = isMetric ? METRIC : TRAPEZOIDAL;
  const clause = sheet.clause(citation.clause, citation.basis);
  const deviation = (id: string, symbol: string) => clause.step(`internal.${id}`, symbol, "µm", EXACT);
  const block = (id: string, nominal: Quantity, upper: Quantity, lower: Quantity) => {
    sheet.echo(`internal.${id}.lower`, lower);
    return sizeBlock(sheet, citation, `internal.${id}`, { nominal, upper, lower }, { knownTolerance: true });
  };

  const [D, D1] = profile.ofNut();
  const D2 = clause.step("nut.pitchDiameter", "D_2", "mm", EXACT)`${d2}`;
  const pitchDiameter = block("pitchDiameter", D2, deviation("pitchDiameter.upper", "ES_D2")`${EI} + ${TD2}`, EI);
  const bottom = isMetric ? EI : clause.given("internal.crestDeviation", "EI_D1", 0, "µm");
  const crest = block("minor", D1, deviation("minor.upper", "ES_D1")`${bottom} + ${TD1}`, bottom);
  const root = {
    nominal: sheet.echo("internal.major.nominal", D),
    lower: sheet.echo("internal.major.lower", EI),
    min: limitOfSize(clause, "internal.major", "min", D, EI),
  };
  return { name: tolerances.name, pitchDiameter, crest, root };
}

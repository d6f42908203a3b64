import { type GeneralClass, generalTolerances, ISO_2768 } from "../../../catalog/iso286/general.ts";
import { sum, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import { checkWithin, type Interval } from "../common/checks.ts";
import { extremesOf, fitDiagram, joined, nominalOf, tabulateLimits, ZONES_CAPTION, zoneOf } from "../common/diagram.ts";
import { describeFit, describePart, type Fit, kindOf, type Limits, referenceTemperature } from "../common/parts.ts";
import { inFull, precise } from "../common/precision.ts";
import { type Requirement, readRequirement } from "../common/requirement.ts";
import { PART_NAMES } from "../common/schema.ts";
import { selectFit } from "../common/selection.ts";
import { ISO_GENERAL, TEXTBOOK } from "../common/sources.ts";
import { FIT_SECTION, FORM_LEFT_OUT, KINDS, LIMITS_SECTION } from "../common/wording.ts";
import { NO_PART, PARTS, readZones, type Zones } from "../common/zones.ts";
import { describeProbable } from "./probable.ts";
import type { FitInput } from "./schema.ts";
import { refusals, STATUSES, sections } from "./wording.ts";

export function reportFit(sheet: Sheet, input: FitInput, typed: Readonly<Record<string, unknown>>): void {
  const { size, ...given } = readZones(input, typed);
  const required = readRequirement(input.required);
  refuseIncomplete(input, given, required);
  sheet.cite(TEXTBOOK);
  sheet.omit(FORM_LEFT_OUT);
  sheet.echo("size", size);

  if (input.general) describeGeneral(sheet, size, input.general, !given.hole && !given.shaft && !required);
  const change = thermalChange(sheet, size, input);
  let zones: Zones = given;
  if (required && !given.hole) {
    const [{ min = 0, max = 0 }, shift] = [required.clearances, change?.value ?? 0];
    const range = { min: min - shift, max: max - shift };
    zones = selectFit(sheet, { size, range, system: input.system, roundJs: input.roundJs });
  }
  if (!zones.hole && !zones.shaft) return;

  sheet.section(zones.hole && zones.shaft ? FIT_SECTION : LIMITS_SECTION);
  const [hole, shaft] = PARTS.map((part) => zones[part] && describePart(sheet, part, size, zones[part]));
  const parts = [hole, shaft].filter((part) => part !== undefined);
  const fit = hole && shaft && describeFit(sheet, hole, shaft, ["clearance", required?.of ?? "clearance"]);
  if (parts.every(({ name }) => name)) {
    const classes = parts.map(({ name }) => name).join("/");
    const clause = sheet.unlisted().clause("1.4", "source");
    const printed = `Ø${size.value} ${classes}`;
    sheet.highlight(clause.finding("designation", printed, joined(" ", nominalOf(size), classes)));
  }
  if (fit) {
    sheet.highlight(fit.kind, ...extremesOf(fit));
    describeProbable(sheet, fit);
    describeService(sheet, fit, change, required);
  }
  sheet.highlight(change);
  const levels = parts.flatMap((part) => inspect(sheet, size, part, input[part.part]?.measured));
  tabulateLimits(sheet, parts);
  const alone = () => ({ kind: "zones", unit: "µm", nominal: nominalOf(size), zones: parts.map(zoneOf) }) as const;
  sheet.figure("zones", ZONES_CAPTION, () => ({ ...(fit ? fitDiagram(size, fit) : alone()), levels }), "summary");
}

function refuseIncomplete(input: FitInput, { hole, shaft }: Zones, required: Requirement | undefined): void {
  if (required) {
    if (!hole !== !shaft) refuse("required", refusals.onePart);
    if (!hole && !(required.min && required.max)) refuse("required", refusals.oneBound);
    return;
  }
  if (!hole && !shaft && !input.general) refuse("designation", NO_PART);
  for (const part of PARTS) {
    const measured = input[part]?.measured;
    if (measured && !{ hole, shaft }[part]) refuse(measured.id, fill(refusals.noZone, { part }));
  }
}

function describeGeneral(sheet: Sheet, size: Quantity, name: GeneralClass, isAlone: boolean): void {
  const { linear, edge, angle } = generalTolerances(size.value, name, "general");
  sheet.cite(ISO_2768);
  sheet.section(sections.general);
  const clause = sheet.clause(ISO_GENERAL, "parallel");
  const deviation = clause.given("general.linear", "Δ", linear, "µm");
  const others = [clause.given("general.edge", "Δ_r", edge, "µm"), clause.given("general.angle", "Δ_α", angle, "deg")];
  const max = precise(clause, "general.max", "L_max", "mm")`${size} + ${deviation}`;
  const min = precise(clause, "general.min", "L_min", "mm")`${size} - ${deviation}`;
  sheet.highlight(deviation, max, min, ...others);
  if (!isAlone) return;
  const zones = [{ label: name, upper: linear, lower: -linear, role: "other" }] as const;
  sheet.figure(
    "zones",
    ZONES_CAPTION,
    () => ({ kind: "zones", unit: "µm", nominal: inFull(size.value), zones }),
    "summary",
  );
}

/** (1.20): by how much the clearance in service differs from that at 20 °C. */
function thermalChange(sheet: Sheet, size: Quantity, input: FitInput): Quantity | undefined {
  if (!input.hole?.temperature && !input.shaft?.temperature) return undefined;
  sheet.section(sections.temperature);
  const clause = sheet.clause("(1.20)", "source");
  const reference = referenceTemperature(sheet);
  const [hole, shaft] = PARTS.map((part) => {
    const { temperature, expansion } = input[part] ?? {};
    const growth = precise(clause, `${part}.thermalGrowth`, part === "hole" ? "ΔD" : "Δd", "µm");
    return temperature && expansion && growth`${size} * ${expansion} * (${temperature} - ${reference})`;
  });
  return precise(clause, "operating.change", "ΔS", "µm")`${sum([hole, shaft && term`-${shaft}`])}`;
}

function describeService(sheet: Sheet, fit: Fit, change: Quantity | undefined, required: Requirement | undefined) {
  if (!change && !required) return;
  sheet.section(sections.service);
  let actual: Interval = fit[required?.of ?? "clearance"];
  if (change) {
    const clause = sheet.clause("(1.20)", "source");
    const min = precise(clause, "operating.minClearance", "S_min^t", "µm")`${fit.clearance.min} + ${change}`;
    const max = precise(clause, "operating.maxClearance", "S_max^t", "µm")`${fit.clearance.max} + ${change}`;
    const kind = kindOf({ min, max });
    actual =
      required?.of === "interference"
        ? {
            min: precise(clause, "operating.minInterference", "N_min^t", "µm")`-${max}`,
            max: precise(clause, "operating.maxInterference", "N_max^t", "µm")`-${min}`,
          }
        : { min, max };
    sheet.highlight(clause.finding("operating.kind", kind, KINDS[kind]), actual.min, actual.max);
  }
  if (required) checkWithin(sheet, sheet.clause("1.6", "source"), "fit.range", actual, required);
}

/** 2.13.1: a part with too much material can be reworked. Returns the size's level in the diagram. */
function inspect(sheet: Sheet, size: Quantity, limits: Limits, measured: Quantity | undefined) {
  if (!measured) return [];
  const { part, min } = limits;
  sheet.section(sections[part]);
  const clause = sheet.clause("2.13.1", "source");
  const { utilisation } = checkWithin(sheet, clause, `${part}.measured`, { min: measured, max: measured }, limits);
  const isSmall = measured.value < min.value;
  const status = utilisation <= 1 ? "good" : isSmall === (part === "hole") ? "rework" : "scrap";
  sheet.highlight(clause.finding(`${part}.status`, status, STATUSES[status]));
  const at = Number(convert(measured.value - size.value, "mm", "µm").toFixed(6));
  return [{ at, label: joined(" ", PART_NAMES[part], inFull(measured.value)) }];
}

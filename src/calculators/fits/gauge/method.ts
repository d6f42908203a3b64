/** 2.13: plain limit gauges. */
import { warnOfUnused } from "../../../input/reading.ts";
import type { Clause } from "../../../sheet/clause.ts";
import { type Operand, term } from "../../../sheet/formula.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { Objections, refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill } from "../../../sheet/text.ts";
import { convert } from "../../../sheet/units.ts";
import { describePart, type Limits } from "../common/parts.ts";
import { precise } from "../common/precision.ts";
import { TEXTBOOK } from "../common/sources.ts";
import { NO_PART, PARTS, readZones, type Zone } from "../common/zones.ts";
import { gaugedGrade, readAllowances } from "./allowances.ts";
import { type Gauge, type Member, showGauges } from "./drawing.ts";
import { type GaugeInput, PLUG_SYMBOLS, SNAP_SYMBOLS } from "./schema.ts";
import { GAUGES, MEMBERS, type MemberId, messages, STANDARD_NAME } from "./wording.ts";

interface Gauged {
  readonly size: Quantity;
  readonly zone: Zone;
  readonly grade: number;
}

/** These lie at the part's smallest size, so the inside of its zone is above them. */
const AT_LOWER_LIMIT: readonly MemberId[] = ["plug.go", "snap.noGo", "counter.noGo"];

export function reportGauges(sheet: Sheet, input: GaugeInput, typed: Readonly<Record<string, unknown>>): void {
  const { size, ...zones } = readZones(input, typed);
  if (!zones.hole && !zones.shaft) refuse("designation", NO_PART);
  const objections = new Objections();
  const [hole, shaft] = PARTS.map((part) => {
    const zone = zones[part];
    if (objections.list.some(({ field }) => field === size.id)) return undefined;
    return zone && objections.attempt(() => ({ size, zone, grade: gaugedGrade(size, zone) }));
  });
  objections.refuseIfAny();
  const unused = [!hole && input.plug && "plug", !shaft && input.snap && "snap"];
  warnOfUnused(sheet, { unused: unused.filter((field) => typeof field === "string") });

  sheet.cite(TEXTBOOK);
  sheet.cite(STANDARD_NAME);
  sheet.omit(messages.leftOut);
  sheet.echo("size", size);
  const gauges = [hole && plugGauge(sheet, hole, input), shaft && snapGauge(sheet, shaft, input)];
  showGauges(
    sheet,
    size,
    gauges.filter((gauge) => gauge !== undefined),
  );
}

/** The safety zone exists only over 180 mm, and the textbook's formulas leave it out. */
function withSafetyZone(sheet: Sheet, safetyZone: Quantity): [α: Operand, plain: Clause, shifted: Clause] {
  const plain = sheet.clause("2.13", "source");
  return safetyZone.value > 0 ? [safetyZone, plain, sheet.clause("ГОСТ 21401-75", "parallel")] : [0, plain, plain];
}

function plugGauge(sheet: Sheet, gauged: Gauged, input: GaugeInput): Gauge {
  sheet.section(GAUGES.plug);
  const part = describePart(sheet, "hole", gauged.size, gauged.zone);
  const allowances = readAllowances(sheet, "plug", gauged, PLUG_SYMBOLS, input.plug);
  const { goOffset: Z, wearAllowance: Y, tolerance: H } = allowances;
  const [α, plain, shifted] = withSafetyZone(sheet, allowances.safetyZone);

  const go = member(sheet, plain, "plug.go", gauged, term`${part.min} + ${Z}`, H);
  const worn = precise(shifted, "plug.go.worn", "GO_worn", "mm")`${part.min} - ${Y} + ${α}`;
  const noGo = member(sheet, shifted, "plug.noGo", gauged, term`${part.max} - ${α}`, H);
  warnOfDisorder(sheet, "plug", part, [worn, go.min, go.max, noGo.min]);
  return { kind: "plug", part, members: [go, noGo], worn };
}

function snapGauge(sheet: Sheet, gauged: Gauged, input: GaugeInput): Gauge {
  sheet.section(GAUGES.snap);
  const part = describePart(sheet, "shaft", gauged.size, gauged.zone);
  const allowances = readAllowances(sheet, "snap", gauged, SNAP_SYMBOLS, input.snap);
  const { goOffset: Z1, wearAllowance: Y1, tolerance: H1, counterTolerance: Hp } = allowances;
  const [α, plain, shifted] = withSafetyZone(sheet, allowances.safetyZone);
  const [goCentre, noGoCentre] = [term`${part.max} - ${Z1}`, term`${part.min} + ${α}`];
  const wearLimit = term`${part.max} + ${Y1} - ${α}`;

  const go = member(sheet, plain, "snap.go", gauged, goCentre, H1);
  const worn = precise(shifted, "snap.go.worn", "GO_worn", "mm")`${wearLimit}`;
  const noGo = member(sheet, shifted, "snap.noGo", gauged, noGoCentre, H1);
  warnOfDisorder(sheet, "snap", part, [noGo.max, go.min, go.max, worn]);
  const counters = [
    member(sheet, plain, "counter.go", gauged, goCentre, Hp),
    member(sheet, shifted, "counter.noGo", gauged, noGoCentre, Hp),
    member(sheet, shifted, "counter.wear", gauged, wearLimit, Hp),
  ];
  return { kind: "snap", part, members: [go, noGo, ...counters], worn };
}

function warnOfDisorder(sheet: Sheet, gauge: string, { tolerance }: Limits, ascending: readonly Quantity[]): void {
  if (ascending.some((size, at) => size.value < (ascending[at - 1]?.value ?? 0))) {
    sheet.warn("gauge-zones-overlap", fill(messages.overlap, { gauge, tolerance }));
  }
}

/** The drawing gives the limit with the most material, and the tolerance into the gauge's body. */
function member(
  sheet: Sheet,
  clause: Clause,
  id: MemberId,
  gauged: Gauged,
  centre: Operand,
  tolerance: Quantity,
): Member {
  const { symbol, title } = MEMBERS[id];
  sheet.subsection(title);
  const max = precise(clause, `${id}.max`, `${symbol}_max`, "mm")`${centre} + ${tolerance} / 2`;
  const min = precise(clause, `${id}.min`, `${symbol}_min`, "mm")`${centre} - ${tolerance} / 2`;

  const isSnap = id.startsWith("snap");
  const limit = isSnap ? min : max;
  const isCoarse = gauged.grade >= 15 && !id.startsWith("counter");
  const step = isCoarse ? 1 : 0.5;
  const steps = Number((convert(limit.value - gauged.size.value, "mm", "µm") / step).toFixed(6));
  const whole = AT_LOWER_LIMIT.includes(id) ? Math.floor(steps + 0.5) : Math.ceil(steps - 0.5);
  const drawing = sheet.clause("2.13", "source");
  const size =
    whole === steps
      ? precise(drawing, `${id}.drawingSize`, symbol, "mm")`${limit}`
      : sheet
          .clause("ГОСТ 21401-75", isCoarse ? "recalled" : "parallel")
          .computed(
            `${id}.drawingSize`,
            symbol,
            Number((gauged.size.value + convert(whole * step, "µm", "mm")).toFixed(9)),
            "mm",
            {
              source: fill(messages.rounded, { limit, step }),
              exact: true,
            },
          );
  const deviation = precise(drawing, `${id}.drawingDeviation`, "", "µm");
  return { id, max, min, size, deviation: isSnap ? deviation`${tolerance}` : deviation`-${tolerance}` };
}

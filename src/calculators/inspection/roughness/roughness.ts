import { TEXTBOOK, utilisationOf } from "../../../catalog/size-blocks.ts";
import { extremesOf, meanOf } from "../../../numerics/statistics.ts";
import { sum } from "../../../sheet/formula.ts";
import type { Basis, Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { plotBearingCurve, plotProfile } from "./figures.ts";
import { gaussianResidual, lineResidual, measurePiece, type Piece } from "./profile.ts";
import { fields, type RoughnessInput } from "./schema.ts";
import { KINDS, labels, words } from "./wording.ts";

const PARAMETERS: readonly (readonly [keyof Piece, string, string, Basis])[] = [
  ["ra", "Ra", "µm", "source"],
  ["rq", "Rq", "µm", "source"],
  ["rp", "Rp", "µm", "source"],
  ["rv", "Rv", "µm", "source"],
  ["rzIso", "Rz_ISO", "µm", "source"],
  ["rzTenPoint", "Rz_10", "µm", "derived"],
  ["sm", "S_m", "mm", "derived"],
  ["s", "S", "mm", "derived"],
  ["tp", "t_p", "%", "source"],
];

const PREFERRED = [0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50, 100];

type Found = Partial<Record<keyof Piece | "rz" | "rmax", Quantity>>;

/** 5.7: the profile cut into sampling lengths, and the mean of each parameter over them. */
function assessProfile(
  sheet: Sheet,
  input: RoughnessInput,
  { step, heights: table }: NonNullable<RoughnessInput["profile"]>,
): Found {
  const [l, p] = [input.samplingLength as Quantity, input.sectionLevel as Quantity];
  const heights = table.columns.height;
  const isGaussian = (input.filter ?? (input.standard === "iso-4287" ? "gaussian" : "line")) === "gaussian";
  sheet.section(words.parameters);
  sheet.remark(isGaussian ? words.gaussian : words.line);
  const clause = sheet.clause("5.7", "source");
  const N = clause.step("points", "N", "")`round(${l} / ${step})`.value;
  if (N < 20) refuse("profile.step", fill(words.coarseStep, { limit: l.value / 20 }));
  const dropped = isGaussian ? N : 0;
  const count = Math.floor((heights.length - 2 * dropped) / N);
  if (count < 1) refuse("profile.heights", fill(words.tooShort, { count: heights.length, limit: N + 2 * dropped }));
  if (count < 5) sheet.warn("short-profile", fill(words.shortProfile, { count }));
  clause.computed("lengths", "k", count, "", { source: words.wholePieces });

  const residual = isGaussian ? gaussianResidual(heights, N, step.value / l.value) : lineResidual(heights, N);
  const residuals = Array.from({ length: count }, (_, index) => residual.subarray(index * N, (index + 1) * N));
  const { min, max } = extremesOf(heights);
  const pieces = residuals.map((y) => measurePiece(y, p.value, 1e-12 * Math.max(max, -min)));
  const inUnit = (value: number | undefined, unit: string) =>
    value !== undefined && unit === "mm" ? value * step.value : value;
  const columns = [
    { id: "length", label: "№" },
    ...PARAMETERS.map(([id, symbol, unit]) => ({ id, label: "", symbol, unit })),
  ];
  sheet.table("pieces", words.pieces, columns, () =>
    pieces.map((piece, index) => [index + 1, ...PARAMETERS.map(([id, , unit]) => inUnit(piece[id], unit))]),
  );

  const found: Found = {};
  const lacking: string[] = [];
  for (const [id, symbol, unit, basis] of PARAMETERS) {
    const values = pieces.map((piece) => inUnit(piece[id], unit));
    if (values.includes(undefined)) lacking.push(symbol.replace("_", ""));
    else
      found[id] = sheet
        .clause("5.7", basis)
        .computed(id, symbol, meanOf(values as number[]), unit, { source: words.mean });
  }
  if (lacking.length > 0) sheet.warn("too-few-peaks", fill(words.tooFewPeaks, { names: lacking }));
  const largest = (id: "rp" | "rv" | "rzIso") => extremesOf(pieces.map((piece) => piece[id])).max;
  found.rmax = clause.computed("rmax", "R_max", largest("rzIso"), "µm", { source: words.largest });
  clause.computed("rt", "Rt", largest("rp") + largest("rv"), "µm", { source: words.total });

  const rz = input.standard === "iso-4287" ? found.rzIso : found.rzTenPoint;
  const whichRz = input.standard === "iso-4287" ? words.rzOfIso : words.rzOfGost;
  if (rz) found.rz = clause.step("rz", "Rz", "µm")`${rz}`;
  sheet.remark(whichRz);
  sheet.omit(whichRz);
  sheet.highlight(found.ra, rz, found.rmax, found.sm, found.tp);
  preferred(sheet, "preferredRa", "Ra_p", found.ra, [0.012, ...PREFERRED]);
  preferred(sheet, "preferredRz", "Rz_p", rz, [...PREFERRED, 200, 400]);

  sheet.figure("profile", words.profilePlot, () => plotProfile(heights, residual, dropped, step.value), "summary");
  const { tp } = found;
  if (tp) sheet.figure("bearingCurve", words.bearingPlot, () => plotBearingCurve(residuals, pieces, p.value, tp.value));
  return found;
}

function preferred(
  sheet: Sheet,
  id: string,
  symbol: string,
  value: Quantity | undefined,
  series: readonly number[],
): void {
  const term = value && series.find((each) => each >= value.value * (1 - 1e-9));
  if (term) sheet.clause("ГОСТ 2789-73", "recalled").given(id, symbol, term, "µm", { source: words.nextUp });
}

function checkLimits(sheet: Sheet, limits: NonNullable<RoughnessInput["limits"]>, found: Found): void {
  sheet.section(words.limits);
  sheet.omit(words.noSixteenPercent);
  const clause = sheet.clause("5.7", "source");
  for (const id of ["ra", "rz", "rmax", "sm", "s", "tp"] as const) {
    const limit = limits[id];
    if (!limit) continue;
    const value = found[id] ?? refuse(limit.id, words.noSuchValue);
    if (id === "tp") clause.checkAtLeast(id, value, limit, utilisationOf(limit.value, value.value));
    else clause.check(id, value, limit, utilisationOf(value.value, limit.value));
  }
}

/** 5.6. */
function assessWaviness(sheet: Sheet, { heights, spacings }: NonNullable<RoughnessInput["waviness"]>): void {
  sheet.section(words.waviness);
  const clause = sheet.clause("5.6", "source");
  const W = heights && clause.step("waviness.height", "W", "µm")`${sum(heights)} / ${heights.length}`;
  const Sw = spacings && clause.step("waviness.spacing", "S_w", "mm")`${sum(spacings)} / ${spacings.length}`;
  sheet.highlight(W, Sw);
  if (!W || !Sw) return;
  const ratio = Number(clause.step("waviness.ratio", "k_w", "")`${Sw} / ${W}`.value.toPrecision(12));
  const kind = ratio < 40 ? "roughness" : ratio <= 1000 ? "waviness" : "form";
  sheet.highlight(clause.finding("waviness.kind", kind, KINDS[kind]));
}

export default defineCalculator({
  title: t("Surface roughness", "Шероховатость поверхности"),
  summary: t(
    "Ra, Rz and the other parameters of a measured profile.",
    "Ra, Rz и другие параметры по измеренному профилю.",
  ),
  fields,
  example: {
    samplingLength: "0.25 mm",
    limits: { ra: "1.6 µm", rz: "6.3 µm" },
    profile: {
      step: "0.01 mm",
      // A made-up turned surface: feed marks every 0.042 mm, with a slower wave.
      heights: Array.from(
        { length: 125 },
        (_, at) => Math.round(18 * Math.sin(1.5 * at) + 5 * Math.sin(0.37 * at)) / 10,
      ),
    },
  },
  wording: { labels, symbols: { Ra_p: "Ra_п", Rz_p: "Rz_п" } },
  run(sheet, input) {
    const { profile, limits, waviness } = input;
    if (!profile && limits) refuse("profile", words.limitsNeedProfile);
    if (!profile && !waviness?.heights && !waviness?.spacings) refuse("profile", words.noProfile);
    sheet.cite(input.standard === "iso-4287" ? "ISO 4287" : "ГОСТ 2789-73");
    sheet.cite(TEXTBOOK);
    const found = profile && assessProfile(sheet, input, profile);
    if (found && limits) checkLimits(sheet, limits, found);
    if (waviness) assessWaviness(sheet, waviness);
  },
});

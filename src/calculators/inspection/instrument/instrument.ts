import { gradeWithin } from "../../../catalog/iso286/limits.ts";
import { cellAt } from "../../../catalog/iso286/tables.ts";
import { sizeBlock, TEXTBOOK, utilisationOf } from "../../../catalog/size-blocks.ts";
import { interpolate } from "../../../numerics/interpolate.ts";
import type { Plot } from "../../../sheet/figure.ts";
import type { Quantity } from "../../../sheet/quantity.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, type Text, t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { LIMITS_HEADING, type Limits, limitsOf } from "../common.ts";
import { atWorst, falseAccept, falseReject, overrun, PROCESS_RANGE, type Sorting } from "./risks.ts";
import { fields, type InstrumentInput } from "./schema.ts";
import { INSTRUMENTS, PERMISSIBLE_ERRORS, RISKS } from "./tables.ts";
import { wording, words } from "./wording.ts";

const tableOf = (number: string) => fill(words.table, { number });

function permissibleError(sheet: Sheet, { size, permissibleError: typed }: InstrumentInput, grade: number): Quantity {
  const tabulated = grade >= 6 && grade <= 14 ? cellAt(PERMISSIBLE_ERRORS, size.value, grade - 6) : undefined;
  const value = typed?.value ?? tabulated ?? refuse("permissibleError", words.noPermissibleError);
  return sheet
    .clause(tableOf("3.2"), "source")
    .given("permissibleError", "δ", value, "µm", { source: typed ? words.given : `IT${grade}` });
}

/** 3.2: the user's instrument, else the simplest that is accurate enough, else the most accurate. */
function chooseInstrument(
  sheet: Sheet,
  { size, surface, instrument }: InstrumentInput,
  limits: Limits,
  delta: Quantity,
): Quantity {
  const wanted = surface ?? (limits.class?.part === "hole" ? "internal" : "external");
  const candidates = INSTRUMENTS.flatMap((row) => {
    const error = row.surface === wanted || row.surface === "both" ? cellAt(row.errors, size.value, 0) : undefined;
    return error === undefined ? [] : [{ ...row, error, suits: error <= delta.value }];
  });
  const suitable = candidates.filter(({ suits }) => suits);
  sheet
    .unlisted()
    .clause("3.2", "source")
    .finding("suitable", suitable.map(({ id }) => id).join(", "));
  if (candidates.length > 0) {
    const columns = [
      { id: "instrument", label: fields.instrument.traits.label },
      { id: "error", label: "", symbol: "Δ", unit: "µm" },
      { id: "suits", label: words.suits },
    ];
    sheet.table("candidates", words.candidates, columns, () =>
      candidates.map(({ name, error, suits }) => [name, error, suits ? words.yes : words.no]),
    );
  }
  if (instrument.error)
    return sheet
      .clause("3.2", "source")
      .given("instrument.error", "Δ", instrument.error.value, "µm", { source: words.given, exact: true });

  if (candidates.length === 0) refuse("instrument.error", words.noCandidate);
  const chosen = instrument.id
    ? (candidates.find(({ id }) => id === instrument.id) ??
      refuse("instrument.id", fill(words.notACandidate, { ids: candidates.map(({ id }) => id) })))
    : (suitable[0] ?? candidates.reduce((best, each) => (each.error < best.error ? each : best)));
  if (chosen.table === "2.5") sheet.warn("instrument-error-only", words.ownErrorOnly);
  const clause = sheet.clause(tableOf(chosen.table), "source");
  sheet.highlight(clause.finding("instrument.id", chosen.id, chosen.name));
  return clause.given("instrument.error", "Δ", chosen.error, "µm");
}

function tabulatedRisks(sheet: Sheet, relative: Quantity, T: Quantity, law: Sorting["law"]): void {
  if (relative.value < 1.6 - 1e-9 || relative.value > 16 + 1e-9) return;
  const clause = sheet.clause(tableOf("3.3"), "source");
  const read = (id: string, symbol: string, y: readonly number[], unit: string) =>
    clause.given(id, symbol, interpolate({ x: RISKS.relativeError, y }, relative.value), unit, {
      source: words.tableHolds,
    });
  read("table.falseAccept", "m_t", RISKS.falseAccept[law], "%");
  read("table.falseReject", "n_t", RISKS.falseReject[law], "%");
  clause.step("table.overrun", "c_t", "µm")`${read("table.relativeOverrun", "k_c", RISKS.overrun, "")} * ${T}`;
}

/** (3.6). */
function guardBandOf(
  sheet: Sheet,
  { guardBand, processSigma }: InstrumentInput,
  c: Quantity,
  delta: Quantity,
): Quantity {
  const clause = sheet.clause("3.2", "source");
  if (guardBand === "none") return clause.given("guardBand", "g", 0, "µm", { source: words.noGuardBand });
  if (guardBand !== "standard")
    return clause.given("guardBand", "g", guardBand.value, "µm", { source: words.given, exact: true });
  const step = clause.step("guardBand", "g", "µm");
  return processSigma ? step`${c}` : step`${delta} / 2`;
}

function plotRisks(sorting: Sorting, ratio: number | undefined): Plot {
  const [least, most] = PROCESS_RANGE;
  const x = Array.from({ length: 56 }, (_, index) => least + ((most - least) * index) / 55);
  const line = (id: string, risk: typeof falseAccept, dashed: boolean) =>
    ({
      style: "line",
      label: wording.labels[id] as Text,
      x,
      y: x.map((each) => 100 * risk(sorting, 1 / each)),
      dashed,
    }) as const;
  return {
    kind: "plot",
    x: { label: words.process },
    y: { label: words.shareOfParts, unit: "%", min: 0 },
    series: [line("falseAccept", falseAccept, false), line("falseReject", falseReject, true)],
    rules: ratio === undefined ? [] : [{ axis: "x", at: ratio }],
  };
}

export default defineCalculator({
  title: t("Measuring instrument", "Выбор средства измерений"),
  summary: t(
    "Which instrument is accurate enough for a tolerance, and how many parts it sorts wrongly.",
    "Какой прибор достаточно точен для допуска и сколько деталей он разбракует неверно.",
  ),
  fields,
  example: { size: "60 mm", class: "f8", processSigma: "14 µm", guardBand: "standard" },
  wording,
  published: async () => (await import("../published.ts")).instrument,
  run(sheet, input) {
    const { size, instrument, processSigma } = input;
    sheet.cite("ГОСТ 8.051-81");
    sheet.cite(TEXTBOOK);
    sheet.section(LIMITS_HEADING);
    const limits = limitsOf(sheet, input);
    const T = limits.tolerance;

    sheet.section(words.choice);
    const clause = sheet.clause("3.2", "source");
    const grade = limits.class?.grade ?? gradeWithin(size.value, T.value, 6, 14) ?? 5;
    clause.given("grade", "IT", grade, "", { source: limits.class ? words.ofClass : words.ofDeviations });
    const delta = permissibleError(sheet, input, grade);
    const error = chooseInstrument(sheet, input, limits, delta);
    sheet.clause("3.2", "example").check("error", error, delta, utilisationOf(error.value, delta.value));
    clause.step("technologicalTolerance", "T_t", "µm")`max(0, ${T} - 4 * ${error})`;

    sheet.section(words.risks);
    const sigma =
      instrument.sigma ??
      clause.step("instrument.sigma", "σ_m", "µm")`${grade <= 7 ? 0.16 : grade <= 9 ? 0.12 : 0.1} * ${T}`;
    tabulatedRisks(sheet, clause.step("relativeError", "A_m", "%")`${sigma} / ${T}`, T, instrument.law);
    const integral = (
      id: string,
      symbol: string,
      scale: number,
      unit: string,
      risk: typeof overrun,
      sorting: Sorting,
    ) => {
      const value = processSigma
        ? risk(sorting, processSigma.value / T.value)
        : atWorst((process) => risk(sorting, process));
      return sheet
        .clause("3.2", "example")
        .computed(id, symbol, scale * value, unit, { source: processSigma ? words.integral : words.worstIntegral });
    };
    const bare = { sigma: sigma.value / T.value, law: instrument.law, guardBand: 0 };
    const g = guardBandOf(sheet, input, integral("overrun", "c", T.value, "µm", overrun, bare), delta);
    if (g.value >= T.value / 2) refuse("guardBand", fill(words.guardBandTooWide, { band: g, half: T.value / 2 }));

    const zone = sheet.within("", { index: words.acceptance });
    const upper = zone
      .clause("3.2", "source")
      .step("acceptance.upper", limits.upper.symbol, "µm")`${limits.upper} - ${g}`;
    const lower = zone
      .clause("3.2", "source")
      .step("acceptance.lower", limits.lower.symbol, "µm")`${limits.lower} + ${g}`;
    const accepted = sizeBlock(zone, clause, "acceptance", { nominal: size, upper, lower });
    const sorting = { ...bare, guardBand: g.value / T.value };
    const risks = [
      integral("falseAccept", "m", 100, "%", falseAccept, sorting),
      integral("falseReject", "n", 100, "%", falseReject, sorting),
    ];
    sheet.highlight(accepted.max, accepted.min, ...risks);
    sheet.omit(words.centred);
    sheet.figure(
      "risks",
      words.plot,
      () => plotRisks(sorting, processSigma && T.value / processSigma.value),
      "summary",
    );
  },
});

import type { Calculation } from "../../calculators/calculate.ts";
import { isRecord } from "../../input/field.ts";
import { listInputs } from "../../input/listing.ts";
import { valueAt } from "../../input/set-field.ts";
import { showTable } from "../../note/cells.ts";
import { drawFigure } from "../../note/figures/svg.ts";
import { conditionText } from "../../note/math/shown.ts";
import { capitalised, clauseText, groupChecks, nameOf, valueText, verdictSentences } from "../../note/naming.ts";
import { type SymbolParts, symbolParts } from "../../note/symbols.ts";
import type { Figure } from "../../sheet/figure.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Illustration, Table } from "../../sheet/record.ts";
import { governingCheck, verdictOf } from "../../sheet/result.ts";
import { type Language, say } from "../../sheet/text.ts";
import { unitName } from "../../sheet/units.ts";

/** The rest are in the note. */
const MAX_FIGURES = 8;
const MAX_ROWS = 50;
const MAX_INPUTS = 300;

export type Summary = ReturnType<typeof summarise>;

/** Those that stand beside the verdict come first. */
export function figuresOf({ record }: Calculation): Illustration[] {
  const all = record.entries.filter((entry) => "kind" in entry && entry.kind === "figure");
  return [...all.filter(({ place }) => place === "summary"), ...all.filter(({ place }) => place !== "summary")];
}

export function tablesOf({ record }: Calculation): Table[] {
  return record.entries.filter((entry) => "kind" in entry && entry.kind === "table");
}

/** The single values that apply to the case, as they were read: what a study may change. */
function inputsOf(calculation: Calculation): { field: string; value: number | string }[] {
  const inputs = listInputs(calculation).flatMap((group) => group.inputs.filter(({ table }) => !table));
  return inputs.slice(0, MAX_INPUTS).map(({ field, value }) => {
    if (value instanceof Quantity) return { field, value: value.value };
    const read = valueAt(calculation.input, field);
    // A short group is read as a group, and its one word comes first.
    return { field, value: String(isRecord(read) ? Object.values(read)[0] : read) };
  });
}

/** What the screen shows of a calculation, as plain data in one language. */
export function summarise(calculation: Calculation, language: Language, maxFigures = MAX_FIGURES) {
  const { record, calculator } = calculation;
  const { symbols = {} } = calculator.wording;
  const top = governingCheck(record);
  const tables = tablesOf(calculation);
  const symbolOf = (named: Parameters<typeof symbolParts>[0]): SymbolParts => symbolParts(named, language, symbols);
  return {
    verdict: verdictOf(record),
    sentences: verdictSentences(calculation, language),
    utilisation: top?.utilisation,
    standards: record.standards.map((standard) => say(standard, language)).join("; "),
    checks: groupChecks(record.checks, language).map(([context, checks]) => ({
      context,
      checks: checks.map((check) => ({
        id: check.id,
        name: nameOf(calculation, check, language),
        clause: clauseText(check.citation.clause, language),
        condition: conditionText(check, language),
        utilisation: check.utilisation,
        governs: check === top && record.checks.length > 1,
      })),
    })),
    warnings: record.warnings.map(({ text }) => capitalised(say(text, language))),
    highlights: record.highlights.map((result) => ({
      id: result.id,
      name: nameOf(calculation, result, language),
      symbol: result instanceof Quantity ? symbolOf(result) : undefined,
      value: valueText(result, language),
    })),
    figures: figuresOf(calculation)
      .slice(0, maxFigures)
      .map(({ id, caption, draw }) => ({
        id,
        caption: say(caption, language),
        ...drawFigure(draw(), { language, symbols }),
      })),
    tables: tables
      .filter(({ place }) => place === "summary")
      .map((table) => ({
        id: table.id,
        caption: say(table.caption, language),
        columns: table.columns.map(({ label, symbol = "", unit = "" }) => ({
          label: say(label, language) === symbol ? "" : capitalised(say(label, language)),
          symbol: symbolOf({ symbol }),
          unit: unitName(unit, language),
        })),
        ...showTable(table, language, MAX_ROWS),
      })),
    exports: tables.map(({ id, caption }) => ({ id, caption: say(caption, language) })),
    inputs: inputsOf(calculation),
    designedCase: record.designedCase,
  };
}

/** At thumbnail size the lettering is unreadable, so what only carries lettering is left out. */
function bare(figure: Figure): Figure {
  if (figure.kind === "plot") {
    return { ...figure, marks: [], series: figure.series.map(({ label: _, ...series }) => series) };
  }
  if (figure.kind === "zones")
    return { ...figure, spans: [], zones: figure.zones.map((zone) => ({ ...zone, label: "" })) };
  if (figure.kind !== "sketch") return figure;
  return { ...figure, shapes: figure.shapes.filter(({ kind }) => !["dimension", "callout", "text"].includes(kind)) };
}

export function thumbnailOf(calculation: Calculation): string | undefined {
  const [first] = figuresOf(calculation);
  return first && drawFigure(bare(first.draw()), { language: "en" }).svg;
}

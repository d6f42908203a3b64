import type { Calculation } from "../../calculators/calculate.ts";
import { listInputs } from "../../input/listing.ts";
import { baseOf } from "../../sheet/formula.ts";
import { Quantity } from "../../sheet/quantity.ts";
import type { Cell, Finding } from "../../sheet/record.ts";
import { everyEntry } from "../../sheet/record.ts";
import { governingCheck, passes, verdictOf } from "../../sheet/result.ts";
import { type Language, say, t, type Words } from "../../sheet/text.ts";
import { unitName, unitOf } from "../../sheet/units.ts";
import { toPlain } from "../math/plain.ts";
import { capitalised, contextOf, nameOf, outcomeOf, subtitleOf, titleOf } from "../naming.ts";
import { symbolParts } from "../symbols.ts";
import { WORDS } from "../words.ts";
import { type SheetPlan, tableSheet, writeSheets } from "./sheets.ts";

export { writeTablesWorkbook } from "./sheets.ts";

const ID = t("Id", "Идентификатор");
const UNIT = t("Unit", "Ед. изм.");
const GROUP = t("Group", "Группа");
const ORIGINS = {
  typed: t("given", "задано"),
  default: t("default", "по умолчанию"),
  inherited: t("as for the like part", "как у аналогичной детали"),
};
const BASES = {
  source: t("the source's text", "текст источника"),
  example: t("restored, confirmed by an example", "восстановлено, подтверждено примером"),
  parallel: t("a parallel standard", "аналогичный стандарт"),
  derived: t("derived, not confirmed", "выведено, не подтверждено"),
  recalled: t("recalled; confirm it", "по памяти; требует сверки"),
};
const SUMMARY_HEADER = [
  WORDS.number,
  WORDS.case,
  t("Method", "Методика"),
  WORDS.met,
  WORDS.utilisation,
  WORDS.governingCheck,
  t("Warnings", "Предупреждения"),
];

/** A sheet that all the cases share. */
interface Listing {
  readonly name: Words;
  readonly header: readonly Words[];
  readonly rows: (calculation: Calculation, language: Language) => Cell[][];
}

function figureCells(value: Quantity | Words, { calculator }: Calculation, language: Language): Cell[] {
  if (!(value instanceof Quantity)) return [undefined, value, undefined];
  const symbol = toPlain({ kind: "symbol", ...symbolParts(value, language, calculator.wording.symbols) });
  return [symbol, value.value, unitName(value.unit, language)];
}

const INPUTS: Listing = {
  name: t("Inputs", "Исходные данные"),
  header: [GROUP, WORDS.quantity, WORDS.symbol, WORDS.value, UNIT, WORDS.source, t("Field", "Поле")],
  rows: (calculation, language) =>
    listInputs(calculation).flatMap((group) =>
      group.inputs.map(({ label, value, origin, field }) => [
        capitalised(say(group.label, language)),
        capitalised(say(label, language)),
        ...figureCells(value, calculation, language),
        ORIGINS[origin],
        field,
      ]),
    ),
};

const VALUES: Listing = {
  name: t("Values", "Величины"),
  header: [
    t("Section", "Раздел"),
    WORDS.quantity,
    WORDS.symbol,
    WORDS.value,
    UNIT,
    WORDS.clause,
    t("Basis", "Основание"),
    ID,
  ],
  rows(calculation, language) {
    const headings: string[] = [];
    const row = (entry: Quantity | Finding): Cell[] => [
      headings.filter(Boolean).join(": "),
      nameOf(calculation, entry, language),
      ...figureCells(entry instanceof Quantity ? entry : entry.text, calculation, language),
      entry.citation?.clause,
      entry.citation && BASES[entry.citation.basis],
      entry.id,
    ];
    return everyEntry(calculation.record).flatMap((entry) => {
      if (entry instanceof Quantity || entry.kind === "finding") return [row(entry)];
      if (entry.kind === "heading") headings.splice(entry.level - 1, 2, say(entry.text, language));
      return [];
    });
  },
};

const CHECKS: Listing = {
  name: t("Checks", "Проверки"),
  header: [
    GROUP,
    WORDS.check,
    WORDS.value,
    WORDS.condition,
    t("Limit", "Предел"),
    UNIT,
    WORDS.utilisation,
    WORDS.met,
    WORDS.clause,
    ID,
  ],
  rows: (calculation, language) =>
    calculation.record.checks.map((check) => {
      const { left, right } = check;
      const isAlike = typeof right !== "number" && right.unit === left.unit;
      return [
        capitalised(contextOf(check, language)),
        nameOf(calculation, check, language),
        left.value,
        check.relation,
        isAlike ? right.value : baseOf(right) / unitOf(left.unit).factor,
        unitName(left.unit, language),
        check.utilisation,
        passes(check) ? WORDS.yes : WORDS.no,
        check.citation.clause,
        check.id,
      ];
    }),
};

const WARNINGS: Listing = {
  name: t("Warnings", "Предупреждения"),
  header: [t("Warning", "Предупреждение"), ID],
  rows: ({ record }) => record.warnings.map(({ text, code }) => [text, code]),
};

function summaryRow(calculation: Calculation, number: number, language: Language): Cell[] {
  const { record } = calculation;
  return [
    number,
    titleOf(calculation, language),
    subtitleOf(calculation, language),
    { pass: WORDS.yes, fail: WORDS.no, none: undefined }[verdictOf(record)],
    governingCheck(record)?.utilisation,
    outcomeOf(calculation, language),
    record.warnings.length,
  ];
}

/** With several cases, each row of a shared sheet and each table's sheet starts with the case's number in the summary. */
export function writeWorkbook(calculations: readonly Calculation[], language: Language): Promise<Uint8Array> {
  const several = calculations.length > 1;
  const summary: SheetPlan = {
    name: t("Summary", "Сводка"),
    header: SUMMARY_HEADER,
    rows: () => calculations.map((calculation, index) => summaryRow(calculation, index + 1, language)),
  };
  const listings = [INPUTS, VALUES, CHECKS, WARNINGS].map(({ name, header, rows }) => ({
    name,
    header: several ? [WORDS.case, ...header] : header,
    rows: () =>
      calculations.flatMap((calculation, index) =>
        rows(calculation, language).map((row) => (several ? [index + 1, ...row] : row)),
      ),
  }));
  const tables = calculations.flatMap(({ record }, index) =>
    record.entries.flatMap((entry) => {
      if (entry instanceof Quantity || entry.kind !== "table" || entry.place === "export") return [];
      return [tableSheet(entry, language, several ? `${index + 1} ${entry.id}` : entry.id)];
    }),
  );
  return writeSheets([summary, ...listings, ...tables], language);
}

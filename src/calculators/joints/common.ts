import { type Size, TEXTBOOK } from "../../catalog/size-blocks.ts";
import { tidyDesignation } from "../../catalog/threads.ts";
import { warnOfUnused } from "../../input/reading.ts";
import type { Quantity } from "../../sheet/quantity.ts";
import type { Column } from "../../sheet/record.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { type Text, t, type Words } from "../../sheet/text.ts";

export const EXACT = { exact: true } as const;
/** A measured size: four digits would hide its micrometres. */
export const FINE = { digits: 6 } as const;
/** A size in a designation, as a piece of a regular expression. */
export const NUMBER = String.raw`(\d{1,4}(?:\.\d{1,4})?)`;

const MAX_LENGTH = 120;
const STANDARD = /(?:по\s)?(?:Г[ОO][СC][ТT]|GOST|ISO|ИСО)\s*(?:[РPR]\s*)?(\d+)(?:\s?[-‐-―−:]\s?\d+)*\.?$/iu;

const CLAUSES = t(
  "Clause and appendix numbers are those of the textbook.",
  "Номера пунктов и приложений даны по учебнику.",
);

/** A designation in ASCII, and the number of the standard that followed it. A space between digits becomes `_`. */
export function normalise(typed: string): { text: string; standard: string | undefined } {
  const whole = typed.length > MAX_LENGTH ? "" : typed.trim();
  const match = STANDARD.exec(whole);
  return { text: tidyDesignation(whole.slice(0, match?.index)), standard: match?.[1] };
}

/** An ASCII designation as a drawing has it: with ×, and in Russian with the decimal comma. */
export function forDrawing(designation: string): Text {
  const text = designation.replace(/(?<!\/)x/g, "×");
  return t(text, text.replaceAll(".", ","));
}

export function cite(sheet: Sheet, standard?: Words): void {
  if (standard) sheet.cite(standard);
  sheet.cite(TEXTBOOK);
  sheet.omit(CLAUSES);
}

/** Warns of those `fields` that have a value. */
export function warnIfGiven(sheet: Sheet, fields: Readonly<Record<string, unknown>>): void {
  warnOfUnused(sheet, { unused: Object.keys(fields).filter((field) => fields[field] !== undefined) });
}

/** For looking a computed figure up: one that lies on an interval's end stays on it. */
export function denoised({ value }: Quantity): number {
  return Number(value.toPrecision(12));
}

export type LimitsRow = readonly [name: Words, size: Partial<Size>, className?: Words | undefined];

const LIMITS = t("Limits of size", "Предельные отклонения и размеры");
const COLUMNS: readonly Column[] = [
  { id: "size", label: t("Size", "Размер") },
  { id: "class", label: t("Class", "Поле") },
  { id: "nominal", label: t("Nominal", "Ном."), unit: "mm", exact: true },
  { id: "upper", label: t("Upper", "Верх."), unit: "µm", exact: true },
  { id: "lower", label: t("Lower", "Ниж."), unit: "µm", exact: true },
  { id: "max", label: t("Max", "Наиб."), unit: "mm", exact: true },
  { id: "min", label: t("Min", "Наим."), unit: "mm", exact: true },
];

export function tabulateLimits(sheet: Sheet, rows: readonly LimitsRow[]): void {
  const cells = ([name, { nominal, upper, lower, max, min }, className]: LimitsRow) => [
    name,
    className,
    ...[nominal, upper, lower, max, min].map((quantity) => quantity?.value),
  ];
  sheet.table("limits", LIMITS, COLUMNS, () => rows.map(cells), "summary");
}

import type { Quantity } from "../../../sheet/quantity.ts";
import type { Cell, Column } from "../../../sheet/record.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { say, t, type Words } from "../../../sheet/text.ts";
import { joined } from "../common/diagram.ts";
import { inFull, signed } from "../common/precision.ts";
import type { Share } from "./allocation.ts";
import { figureOf, type Link, type Weighted } from "./links.ts";

export interface Shares {
  readonly worstCase: number;
  readonly variance: number;
}

const LINK: Column = { id: "link", label: t("Link", "Звено") };
const RATIO: Column = { id: "ratio", label: t("Ratio", "Перед. отнош."), symbol: "ξ" };
const TOLERANCE: Column = { id: "tolerance", label: t("Tolerance", "Допуск"), symbol: "T", unit: "µm" };
const PER_DEGREE = t("mm/°", "мм/°");

/** The name, with its symbol in the formulas where the two differ. */
export function titleOf({ name, sheet }: Link): string {
  const index = say(sheet.index ?? "", "en");
  return name.slice(1) === index ? name : `${name} (A${index})`;
}

/** An angle carries its own sign in a column of lengths. */
function cell({ value, unit }: Quantity, shown: (value: number, decimals: number) => Words = inFull): Words {
  return joined("", shown(value, unit === "µm" ? 2 : 5), unit === "deg" ? "°" : undefined);
}

function ratioCell({ ξ, input }: Weighted<Link>): Cell {
  return joined(" ", signed(Number(figureOf(ξ).toPrecision(5)), 7), input.angular ? PER_DEGREE : undefined);
}

export function tabulateLinks(sheet: Sheet, links: readonly Weighted[]): void {
  const columns = [
    LINK,
    { id: "size", label: t("Size", "Размер"), symbol: "A", unit: "mm" },
    { id: "upper", label: t("Upper", "Верхнее"), symbol: "Es", unit: "µm" },
    { id: "lower", label: t("Lower", "Нижнее"), symbol: "Ei", unit: "µm" },
    TOLERANCE,
    RATIO,
  ];
  const rows = () =>
    links.map((link) => {
      const { upper, lower, tolerance } = link.zone;
      return [
        titleOf(link),
        cell(link.size),
        cell(upper, signed),
        cell(lower, signed),
        cell(tolerance),
        ratioCell(link),
      ];
    });
  sheet.table(
    "links",
    t("Sizes and deviations of the links", "Размеры и отклонения звеньев"),
    columns,
    rows,
    "summary",
  );
}

export function tabulateFactors(sheet: Sheet, links: readonly Weighted[], shares: readonly Shares[]): void {
  const columns = [
    LINK,
    { id: "middle", label: t("Middle", "Середина поля"), symbol: "Ec", unit: "µm" },
    TOLERANCE,
    RATIO,
    { id: "dispersion", label: t("Dispersion", "Коэф. рассеяния"), symbol: "k" },
    { id: "worstCaseShare", label: t("Share of tolerance", "Доля в допуске"), unit: "%" },
    { id: "varianceShare", label: t("Share of variance", "Доля в дисперсии"), unit: "%" },
  ];
  const rows = () =>
    links.map((link, at) => {
      const { middle, tolerance } = link.zone;
      return [
        titleOf(link),
        cell(middle, signed),
        cell(tolerance),
        ratioCell(link),
        figureOf(link.k),
        shares[at]?.worstCase,
        shares[at]?.variance,
      ];
    });
  sheet.table("shares", t("What each link contributes", "Вклад звеньев"), columns, rows);
}

export function tabulateAllocation(sheet: Sheet, shares: readonly Share[], hasExpression: boolean): void {
  const byGrade = shares.some(({ unit }) => unit);
  const columns = [
    LINK,
    { ...RATIO, symbol: hasExpression ? "ξ^0" : "ξ" },
    ...(byGrade
      ? [
          { id: "unit", label: t("Tolerance unit", "Единица допуска"), symbol: "i", unit: "µm", exact: true },
          { id: "grade", label: t("Grade", "Квалитет") },
        ]
      : []),
    TOLERANCE,
  ];
  const rows = () =>
    shares.map(({ link, unit, grade, tolerance }) => {
      const isRest = link.input.adjusting;
      const graded = byGrade ? [unit?.value, isRest ? "—" : `IT${grade}`] : [];
      return [titleOf(link), ratioCell(link), ...graded, isRest ? t("see below", "см. ниже") : inFull(tolerance, 2)];
    });
  sheet.table("allocation", t("Tolerances allocated", "Назначенные допуски"), columns, rows);
}

import { TEXTBOOK } from "../../../catalog/size-blocks.ts";
import { byChoice, choice, positive, quantity } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { neighboursIn } from "../common.ts";
import { R40, RA40, RA40_FROM_100 } from "./series.ts";

const NUMBERS = { R5: "R5", R10: "R10", R20: "R20", R40: "R40" };
const SIZES = { Ra5: "Ra5", Ra10: "Ra10", Ra20: "Ra20", Ra40: "Ra40" };
const VALUE = t("Value", "Значение");
const number = positive("x", "", VALUE, { min: 1e-18 });

const labels = {
  lower: t("The term at or below the value", "Ближайший меньший или равный член ряда"),
  upper: t("The term at or above the value", "Ближайший больший или равный член ряда"),
  boundary: t("Geometric mean of the two", "Среднее геометрическое соседних членов"),
  nearest: t("The nearest term, by ratio", "Ближайший по отношению член ряда"),
};

export default defineCalculator({
  title: t("Preferred number", "Предпочтительное число"),
  summary: t(
    "The nearest normal linear size or preferred number.",
    "Ближайший нормальный линейный размер или предпочтительное число.",
  ),
  fields: {
    series: choice(t("Series", "Ряд"), { ...NUMBERS, ...SIZES })
      .default("Ra40")
      .help(t("R: pure numbers. Ra: normal linear sizes, in mm.", "R — числа; Ra — нормальные линейные размеры, мм.")),
    value: byChoice("series", {
      Ra40: quantity("x", "mm", VALUE, { min: 0.1, max: 1000 }),
      R5: number,
      R10: number,
      R20: number,
      R40: number,
    }).help(t("For an R series, any positive pure number.", "Для рядов R — любое положительное число без единицы.")),
  },
  example: { value: "117.3 mm", series: "Ra40" },
  wording: { labels, symbols: { x_lo: "x_м", x_hi: "x_б", x_g: "x_г", x_n: "x_п" } },
  run(sheet, { series, value }) {
    const isSize = series in SIZES;
    const stride = 40 / Number(series.replace(/\D/g, ""));
    const decadeAt = (power: number) =>
      (isSize ? (power >= 2 ? RA40_FROM_100 : RA40) : R40).filter((_, row) => row % stride === 0);
    const found = neighboursIn(decadeAt, value.value);
    const standard = isSize ? "ГОСТ 6636" : "ГОСТ 8032 (ISO 3)";
    const termOf = (id: string, symbol: string, term: number) =>
      sheet
        .clause(standard, isSize && term > 100 ? "recalled" : "parallel")
        .given(id, symbol, term, value.unit, { source: series, exact: true });

    sheet.cite(standard);
    sheet.cite(TEXTBOOK);
    sheet.section(t("Neighbouring terms", "Соседние члены ряда"));
    const lower = termOf("lower", "x_lo", found.lower);
    const upper = termOf("upper", "x_hi", found.upper);
    const boundary = sheet.clause("1.2", "derived").step("boundary", "x_g", value.unit)`sqrt(${lower} * ${upper})`;
    const nearest = termOf("nearest", "x_n", value.value >= boundary.value * (1 - 1e-12) ? upper.value : lower.value);
    sheet.highlight(nearest, lower, upper);

    const draw = () => {
      const at = found.terms.indexOf(lower.value);
      const terms = found.terms.slice(Math.max(0, at - 2), at + 4);
      return {
        kind: "plot",
        x: { label: VALUE, unit: value.unit, ticks: terms },
        y: { label: t("Term over the value", "Отношение члена ряда к значению") },
        series: [{ style: "points", x: terms, y: terms.map((term) => term / value.value) }],
        rules: [{ axis: "x", at: value.value, label: "x" }],
      } as const;
    };
    sheet.figure("series", t("The value among the terms of the series", "Значение среди членов ряда"), draw, "summary");
  },
});

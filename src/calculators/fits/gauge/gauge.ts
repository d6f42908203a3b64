import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { reportGauges } from "./method.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording.ts";

export default defineCalculator({
  title: t("Plain limit gauges", "Гладкие предельные калибры"),
  summary: t(
    "Limits and drawing sizes of plug gauges, snap gauges and their counter-gauges.",
    "Предельные и исполнительные размеры калибров-пробок, калибров-скоб и контркалибров.",
  ),
  fields,
  example: { designation: "Ø60 H7/h6" },
  wording,
  published: async () => (await import("./published.ts")).examples,
  run: (sheet, input, _host, typed) => reportGauges(sheet, input, typed),
});

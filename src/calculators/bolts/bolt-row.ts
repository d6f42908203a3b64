import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { reportRow } from "./row/report.ts";
import { fields } from "./row/schema.ts";
import { wording } from "./row/wording.ts";

export default defineCalculator({
  title: t("Row of bolts", "Продольный ряд болтов"),
  summary: t(
    "How a row of fitted bolts shares a load between two or three sheets.",
    "Распределение нагрузки по ряду болтов без зазора в пакете из двух или трёх листов.",
  ),
  fields,
  example: {
    layout: "lap",
    force: "40 kN",
    width: "50 mm",
    bolts: { count: 5, diameter: "12 mm", pitch: "40 mm", allowableShear: "160 MPa" },
    sheets: [
      { thickness: "12 mm", allowableBearing: "250 MPa" },
      { thickness: "16 mm", allowableBearing: "250 MPa" },
    ],
  },
  wording,
  published: async () => (await import("./row/published.ts")).examples,
  run: (sheet, input, _host, typed) => reportRow(sheet, input, typed),
});

import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { reportSpots } from "./spots/report.ts";
import { fields } from "./spots/schema.ts";
import { wording } from "./spots/wording.ts";

export default defineCalculator({
  title: t("Fatigue from finite-element stresses", "Выносливость по напряжениям из расчёта МКЭ"),
  summary: t(
    "Safety factors at a crankshaft's hot spots, from two stress tensors each.",
    "Коэффициенты запаса в опасных точках коленчатого вала по двум тензорам напряжений.",
  ),
  fields,
  example: {
    material: { type: "alloy-steel", tensileStrength: "900 MPa", yieldStrength: "720 MPa" },
    surface: { finish: "fine-ground" },
    spots: [
      { name: "A", diameter: "155 mm", max: [150, 45, 0, 30, 0, -15], min: [-60, -20, 0, -25, 0, 5] },
      { name: "B", diameter: "155 mm", max: [70, -80, 0, 55, 0, 0], min: [-60, 55, 0, -45, 0, 0] },
    ],
  },
  wording,
  published: async () => (await import("./published/spots.ts")).examples,
  run: (sheet, input) => reportSpots(sheet, input),
});

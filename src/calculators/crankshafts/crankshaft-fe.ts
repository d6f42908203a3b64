import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { example } from "./example.ts";
import { analyse } from "./fe/method.ts";
import { fields } from "./fe/schema.ts";
import { wording } from "./fe/wording/labels.ts";

export default defineCalculator({
  title: t("Crankshaft by finite elements", "Коленчатый вал: расчёт методом конечных элементов"),
  summary: t(
    "Stresses and fatigue of a crankshaft from a solid model of its throw. Needs Gmsh and CalculiX.",
    "Напряжения и выносливость коленчатого вала по объёмной модели колена. Нужны Gmsh и CalculiX.",
  ),
  needsEngines: true,
  fields,
  example: {
    ...example,
    material: { type: "alloy-steel", tensileStrength: "900 MPa", yieldStrength: "720 MPa" },
    fe: { mesh: "coarse", scheme: "split" },
  },
  wording,
  run: analyse,
});

import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { reportBearing } from "./method.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording.ts";

export default defineCalculator({
  title: t("Fit of a plain bearing", "Посадка подшипника скольжения"),
  summary: t(
    "The clearances between which a plain bearing keeps a full oil film, and a fit inside them.",
    "Зазоры, при которых в подшипнике скольжения сохраняется жидкостное трение, и выбор посадки.",
  ),
  fields,
  example: {
    diameter: "75 mm",
    length: "75 mm",
    load: "8.3 kN",
    speed: "1500 rpm",
    oil: { viscosity: "0.019 Pa·s" },
    bush: { roughness: "3.2 µm" },
    shaft: { roughness: "1.6 µm" },
  },
  wording,
  run: reportBearing,
});

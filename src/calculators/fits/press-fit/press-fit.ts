import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { reportPressFit } from "./method.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording.ts";

export default defineCalculator({
  title: t("Interference fit", "Посадка с натягом"),
  summary: t(
    "Whether a hub pressed or shrunk on a shaft holds its load without yielding, and which fit to take.",
    "Несущая способность и прочность соединения с натягом и выбор посадки.",
  ),
  fields,
  example: {
    diameter: "80 mm",
    length: "100 mm",
    load: { torque: "1 kN·m", axialForce: "5 kN" },
    friction: 0.1,
    safety: 1.5,
    hub: { outerDiameter: "140 mm", material: "45", roughness: "6.3 µm" },
    shaft: { bore: "30 mm", material: "45", roughness: "3.2 µm" },
    assembly: { method: "press-lubricated" },
  },
  wording,
  published: async () => (await import("./published.ts")).examples,
  run: reportPressFit,
});

import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { reportJoint } from "./check-joint.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording/labels.ts";

export default defineCalculator({
  title: t("Flange joint", "Фланцевое соединение"),
  summary: t(
    "Strength and tightness of a vessel's bolted flange joint, and its tightening load.",
    "Прочность и герметичность фланцевого соединения сосуда и усилие его затяжки.",
  ),
  fields,
  example: {
    pressure: "0.6 MPa",
    temperature: "200 °C",
    axialForce: "15 kN",
    moment: "8.3 kN·m",
    insulated: true,
    flange: {
      type: "flat",
      innerDiameter: "400 mm",
      outerDiameter: "535 mm",
      thickness: "30 mm",
      shellThickness: "8 mm",
      corrosion: "2 mm",
      material: "20К",
    },
    bolts: { count: 20, thread: "M20", circleDiameter: "495 mm", material: "35" },
    gasket: { material: "paronite", meanDiameter: "445 mm", width: "12 mm", thickness: "2 mm" },
  },
  wording,
  published: async () => (await import("./published.ts")).examples,
  run: (sheet, input, _host, typed) => reportJoint(sheet, input, typed),
});

import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { reportJoint } from "./joint/report.ts";
import { fields } from "./joint/schema/fields.ts";
import { wording } from "./joint/wording/labels.ts";

export default defineCalculator({
  title: t("Bolted joint", "Болтовое соединение"),
  summary: t(
    "Thread, preload, torque and strength of a group of bolts under any load.",
    "Резьба, усилие и момент затяжки и прочность группы болтов при любой нагрузке.",
  ),
  fields,
  example: {
    bolts: { material: "8.8", circle: { count: 8, diameter: "200 mm" } },
    parts: [{ thickness: "20 mm" }, { thickness: "20 mm" }],
    loads: { kind: "static", forceZ: "60 kN", forceX: "5 kN", momentX: "1.5 kN·m" },
    tightening: { controlled: true, lubricant: "machine-oil" },
  },
  wording,
  published: async () => (await import("./joint/published.ts")).examples,
  run: (sheet, input, _host, typed) => reportJoint(sheet, input, typed),
});

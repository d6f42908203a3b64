import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { cite } from "../common.ts";
import { solveCone } from "./geometry.ts";
import { conicalJoint } from "./joint.ts";
import { measureCone } from "./measuring.ts";
import { fields } from "./schema.ts";
import { sketchCone } from "./sketch.ts";
import { angleTolerance } from "./tolerance.ts";
import { WORDS, wording } from "./wording.ts";

export default defineCalculator({
  title: t("Cone", "Конус"),
  summary: t(
    "Taper and angle of a cone, the angle's tolerance, the axial play of a conical joint, and a measured angle.",
    "Конусность и угол конуса, допуск угла, осевой допуск конического соединения и оценка измеренного угла.",
  ),
  fields,
  example: {
    largeDiameter: "40 mm",
    length: "100 mm",
    taper: "1:20",
    grade: "AT8",
    sineBar: { length: "200 mm", span: "90 mm", difference: "12 µm" },
  },
  wording,
  run(sheet, input) {
    sheet.section(WORDS.geometry);
    const cone = solveCone(sheet, input);
    sheet.figure("sketch", WORDS.sketch, () => sketchCone(cone), "summary");
    const zone = angleTolerance(sheet, cone, input);
    cite(sheet);
    if (input.joint) conicalJoint(sheet, cone, input.joint);
    measureCone(sheet, cone.alpha, zone, input);
  },
});

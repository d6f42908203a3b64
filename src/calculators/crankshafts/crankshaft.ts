import { Objections } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { defineCalculator } from "../calculator.ts";
import { example } from "./example.ts";
import { objectToShaft } from "./limits.ts";
import { checkToM53, objectForM53 } from "./m53/method.ts";
import { checkToRegister, objectForRegister } from "./register/method.ts";
import { fields } from "./schema.ts";
import { showThrow } from "./sketch.ts";
import { wording } from "./wording/labels.ts";
import { omissions } from "./wording/messages.ts";
import { refusals } from "./wording/refusals.ts";

const METHODS = {
  "r-008": { object: objectForRegister, check: checkToRegister },
  "iacs-m53": { object: objectForM53, check: checkToM53 },
};

export default defineCalculator({
  title: t("Crankshaft", "Коленчатый вал"),
  summary: t(
    "Forces, static strength and fatigue of an in-line or V engine's crankshaft, from its indicator diagram.",
    "Силы, статическая прочность и выносливость коленчатого вала рядного или V-образного двигателя по индикаторной диаграмме.",
  ),
  fields,
  example,
  wording,
  published: async () => (await import("./published/shaft.ts")).examples,
  run(sheet, input, _host, typed) {
    const method = METHODS[input.standard];
    const objections = new Objections();
    if (input.loads && typed.indicator !== undefined) objections.add("loads", refusals.loadsAndDiagram);
    if (input.throw.construction === "built-up") objections.add("throw.construction", refusals.builtUp);
    objectToShaft(input, objections);
    method.object(input, objections);
    objections.refuseIfAny();

    sheet.omit(omissions.splitScheme);
    showThrow(sheet, method.check(sheet, input));
  },
});

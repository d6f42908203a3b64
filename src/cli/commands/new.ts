import { existsSync } from "node:fs";
import { calculatorId, loadCalculator } from "../../calculators/calculate.ts";
import { caseTemplate } from "../../input/template.ts";
import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { defineCommand, EXIT } from "../command.ts";
import { print, save } from "../console.ts";

const EXISTS = t("already exists; give the new case another name", "такой файл уже есть; дайте новому другое имя");

export default defineCommand({
  operands: { usage: t("CALC", "РАСЧЁТ"), min: 1, max: 1 },
  options: {
    output: { short: "o", value: t("FILE", "ФАЙЛ"), help: t("write it to a new file", "записать в новый файл") },
  },
  examples: ["zapas new flange -o joint.yaml"],
  async run([calc], { output, lang }) {
    const template = caseTemplate(calculatorId(calc), await loadCalculator(calc), lang);
    if (output !== undefined && existsSync(output)) refuse(output, EXISTS);
    await (output === undefined ? print(template) : save(output, template, lang));
    return EXIT.pass;
  },
});

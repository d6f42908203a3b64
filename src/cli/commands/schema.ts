import { calculatorId, loadCalculator } from "../../calculators/calculate.ts";
import { jsonSchema } from "../../input/json-schema.ts";
import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { defineCommand, EXIT } from "../command.ts";
import { print, save } from "../console.ts";

const NOT_JSON = t("a schema's file name ends in .json", "имя файла схемы должно оканчиваться на .json");

export default defineCommand({
  operands: { usage: t("CALC", "РАСЧЁТ"), min: 1, max: 1 },
  options: {
    output: { short: "o", value: t("FILE", "ФАЙЛ"), help: t("write it to a .json file", "записать в файл .json") },
  },
  examples: ["zapas schema flange -o flange.schema.json"],
  async run([calc], { output, lang }) {
    const { schema } = await loadCalculator(calc);
    const text = `${JSON.stringify(jsonSchema(calculatorId(calc), schema, lang), null, 2)}\n`;
    if (output !== undefined && !/\.json$/i.test(output)) refuse(output, NOT_JSON);
    await (output === undefined ? print(text) : save(output, text, lang));
    return EXIT.pass;
  },
});

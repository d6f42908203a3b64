import { calculatorId, loadCalculator } from "../../calculators/calculate.ts";
import { AREAS } from "../../calculators/registry.ts";
import { fieldReference } from "../../input/field-reference.ts";
import { type Language, say, t } from "../../sheet/text.ts";
import { defineCommand, EXIT } from "../command.ts";
import { columns, print } from "../console.ts";

const BY_DEFAULT = t("by default", "по умолчанию");
const NEXT = t(
  "`zapas new CALC` prints a case to start from, and `zapas list CALC` its fields.",
  "`zapas new РАСЧЁТ` печатает образец исходных данных, `zapas list РАСЧЁТ` — его поля.",
);

async function calculators(language: Language): Promise<string> {
  const areas = Object.values(AREAS).map(async ({ title, calculators }) => {
    const rows = Object.keys(calculators).map(
      async (id) => [id, say((await loadCalculator(id)).summary, language)] as const,
    );
    return `${say(title, language)}\n${columns(await Promise.all(rows))}`;
  });
  return [...(await Promise.all(areas)), `${say(NEXT, language)}\n`].join("\n");
}

async function fields(calc: string, language: Language): Promise<string> {
  const { title, fields } = await loadCalculator(calc);
  const entries = fieldReference(fields, language).map(({ path, label, form, absent, remarks }) =>
    [`${path}: ${label}`, `${form}; ${absent.startsWith("`") ? `${say(BY_DEFAULT, language)} ` : ""}${absent}`, remarks]
      .filter(Boolean)
      .join("\n    "),
  );
  return `${calculatorId(calc)}: ${say(title, language)}\n\n${entries.join("\n").replaceAll("`", "")}\n`;
}

export default defineCommand({
  operands: { usage: t("[CALC]", "[РАСЧЁТ]"), min: 0, max: 1 },
  options: {},
  examples: ["zapas list", "zapas list flange"],
  async run([calc], { lang }) {
    await print(await (calc === undefined ? calculators(lang) : fields(calc, lang)));
    return EXIT.pass;
  },
});

import { CALCULATOR_IDS, calculatorId } from "../../calculators/calculate.ts";
import { verify } from "../../calculators/verification.ts";
import { noteDate } from "../../node/report.ts";
import { composeVerification, isVerified, verificationEntries, verificationSheet } from "../../note/verification.ts";
import { t } from "../../sheet/text.ts";
import { VERSION } from "../../version.ts";
import { defineCommand, EXIT } from "../command.ts";
import { deliver, OUTPUT_OPTIONS } from "../outputs.ts";

const { output, format, detail } = OUTPUT_OPTIONS;
const DETAIL_HELP = t("summary lists only the figures that differ", "summary — только значения, которые расходятся");

export default defineCommand({
  operands: { usage: t("[CALC...]", "[РАСЧЁТ...]"), min: 0 },
  options: { output, format, detail: { ...detail, help: DETAIL_HELP } },
  examples: ["zapas verify flange", "zapas verify -o verification.pdf"],
  async run(names, options) {
    const { lang, detail } = options;
    const ids = names.length > 0 ? [...new Set(names.map(calculatorId))] : CALCULATOR_IDS;
    const verifications = await Promise.all(ids.map(verify));
    const verified = isVerified(verifications);
    const report = {
      calculations: [verificationSheet(verifications, lang)],
      note: () => composeVerification(verifications, { language: lang, detail, date: noteDate() }),
      json: () => ({
        format: 1,
        version: VERSION,
        verdict: verified ? "pass" : "fail",
        figures: verificationEntries(verifications, lang),
        withoutExample: verifications.filter(({ examples }) => examples.length === 0).map(({ calc }) => calc),
      }),
    };
    return Math.max(await deliver(report, { ...options, table: undefined }), verified ? EXIT.pass : EXIT.fail);
  },
});

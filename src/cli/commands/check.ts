import { calculateFile } from "../../node/case-file.ts";
import { toResult } from "../../sheet/result.ts";
import { t } from "../../sheet/text.ts";
import { defineCommand } from "../command.ts";
import { print } from "../console.ts";

export default defineCommand({
  operands: { usage: "CASE", min: 1, max: 1 },
  options: { format: { value: ["json"], help: t("what to print", "что печатать") } },
  async run([path = ""], { lang }) {
    const { calc, record } = await calculateFile(path);
    const result = toResult(calc, record, lang);
    await print(`${JSON.stringify(result, null, 2)}\n`);
    return result.verdict === "fail" ? 1 : 0;
  },
});

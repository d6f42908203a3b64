import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { reportSorting } from "./method.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording.ts";

export default defineCalculator({
  title: t("Selective assembly", "Селективная сборка"),
  summary: t(
    "Sorting holes and shafts into groups to narrow the clearance of a fit.",
    "Сортировка отверстий и валов на группы для уменьшения разброса зазоров.",
  ),
  fields,
  example: { designation: "Ø30 H8/h8", required: { minClearance: "20 µm", maxClearance: "45 µm" } },
  wording,
  run: (sheet, input, _host, typed) => reportSorting(sheet, input, typed),
});

import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { reportFit } from "./method.ts";
import { fields } from "./schema.ts";
import { wording } from "./wording.ts";

export default defineCalculator({
  title: t("Limits and fit", "Допуски и посадка"),
  summary: t(
    "Limits of a size or a fit to ISO 286, or the standard fits for a required clearance.",
    "Предельные отклонения размера или посадки по ЕСДП либо подбор посадки по заданным зазорам.",
  ),
  fields,
  example: { designation: "Ø60 H7/k6", required: { minClearance: "-25 µm", maxClearance: "35 µm" } },
  wording,
  published: async () => (await import("./published.ts")).examples,
  run: (sheet, input, _host, typed) => reportFit(sheet, input, typed),
});

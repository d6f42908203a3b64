import { t } from "../../../sheet/text.ts";
import { defineCalculator } from "../../calculator.ts";
import { wording } from "./labels.ts";
import { reportChain } from "./method.ts";
import { fields } from "./schema.ts";

export default defineCalculator({
  title: t("Dimension chain", "Размерная цепь"),
  summary: t(
    "Limits of a closing link by worst case, probability or Monte Carlo; allocation of tolerances; shims.",
    "Замыкающее звено методами максимума-минимума, вероятностным и Монте-Карло; назначение допусков; компенсатор.",
  ),
  fields,
  example: {
    closing: { min: "1 mm", max: "1.75 mm" },
    links: [
      { name: "A1", dimension: "101 H11", direction: "increasing" },
      { name: "A2", dimension: "50 +0.16", direction: "increasing" },
      { name: "A3", dimension: "5 -0.075", direction: "decreasing" },
      { name: "A4", dimension: "140 -0.03/-0.19", direction: "decreasing" },
      { name: "A5", dimension: "5 h11", direction: "decreasing" },
    ],
  },
  wording,
  published: async () => (await import("./published.ts")).examples,
  run: reportChain,
});

import { choice, group, quantity, type ValueOf } from "../../input/schema.ts";
import { refuse } from "../../sheet/refusal.ts";
import type { Sheet } from "../../sheet/sheet.ts";
import { fill, t } from "../../sheet/text.ts";
import { loadField } from "./loads.ts";

export const meanStressField = group(t("Mean-stress correction", "Учёт асимметрии цикла"), {
  method: choice(t("Method", "Способ"), {
    none: t("none", "не учитывать"),
    linear: t("linear", "линейная зависимость"),
    goodman: t("Goodman", "по Гудману"),
    gerber: t("Gerber", "по Герберу"),
    swt: t("Smith-Watson-Topper", "по Смиту — Уотсону — Топперу"),
    "fkm-goodman": t("FKM-Goodman", "по FKM — Гудману"),
  }).default("none"),
  sensitivity: quantity("ψ", "", t("Mean-stress sensitivity", "Коэффициент чувствительности к асимметрии цикла"), {
    min: 0,
    below: 1,
  }).when({ method: ["linear", "fkm-goodman"] }),
  ultimateStrength: loadField("σ_B", t("Ultimate strength", "Предел прочности"), { above: 0 }).when({
    method: ["goodman", "gerber"],
  }),
})
  .optional()
  .help(t("Turns each cycle into a fully reversed one.", "Приводит каждый цикл к симметричному."));

export type MeanStress = ValueOf<typeof meanStressField>;

/** The amplitude of the fully reversed cycle that does the same damage. */
export type Correction = (amplitude: number, mean: number) => number;

const MEAN_TOO_HIGH = t(
  "is {strength}, but a cycle has a mean of {mean}; it must be above every mean",
  "задано {strength}, а среднее значение одного из циклов — {mean}; предел должен быть больше любого среднего",
);

/** `undefined` where the means are left as they are. */
export function correctionOf(meanStress: MeanStress): Correction | undefined {
  const psi = meanStress?.sensitivity?.value ?? 0;
  const strength = meanStress?.ultimateStrength;
  const shareOfStrength = (mean: number) => {
    if (!strength || mean <= 0) return 0;
    if (mean >= strength.value) refuse("meanStress.ultimateStrength", fill(MEAN_TOO_HIGH, { strength, mean }));
    return mean / strength.value;
  };
  switch (meanStress?.method) {
    case "linear":
      return (a, s) => a + psi * Math.max(s, 0);
    case "goodman":
      return (a, s) => a / (1 - shareOfStrength(s));
    case "gerber":
      return (a, s) => a / (1 - shareOfStrength(s) ** 2);
    case "swt":
      return (a, s) => a * Math.sqrt(Math.max(0, 1 + s / a));
    case "fkm-goodman":
      return (a, s) => {
        if (s < -a) return a * (1 - psi);
        return s <= a ? a + psi * s : ((1 + psi) * (a + (psi * s) / 3)) / (1 + psi / 3);
      };
    default:
      return undefined;
  }
}

const CORRECTED = t(
  "Each cycle of amplitude a and mean s is replaced by a fully reversed one of amplitude {formula}.",
  "Каждый цикл с амплитудой a и средним значением s заменён симметричным с амплитудой {formula}.",
);
const FORMULAS = {
  linear: t("a + ψ·max(s, 0) (7.1.6)", "a + ψ·max(s; 0) (п. 7.1.6)"),
  goodman: t("a/(1 − max(s, 0)/σB)", "a/(1 − max(s; 0)/σв)"),
  gerber: t("a/(1 − (max(s, 0)/σB)²)", "a/(1 − (max(s; 0)/σв)²)"),
  swt: t("√(max(0, a + s)·a)", "√(max(0; a + s)·a)"),
  "fkm-goodman": t(
    "a·(1 − ψ) for s < −a, a + ψ·s up to s = a, and (1 + ψ)·(a + ψ·s/3)/(1 + ψ/3) above",
    "a·(1 − ψ) при s < −a, a + ψ·s до s = a и (1 + ψ)·(a + ψ·s/3)/(1 + ψ/3) далее",
  ),
};
const RECALLED = t(
  "The mean-stress formula is recalled from the literature, not checked against a copy: confirm it.",
  "Формула учёта асимметрии цикла приведена по памяти и не сверена с источником: проверьте её.",
);

export function remarkOnMeans(sheet: Sheet, meanStress: MeanStress): void {
  if (!meanStress || meanStress.method === "none") return;
  sheet.remark(fill(CORRECTED, { formula: FORMULAS[meanStress.method] }));
  if (meanStress.method === "gerber" || meanStress.method === "swt") sheet.omit(RECALLED);
}

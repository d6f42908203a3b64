import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { FULLNESS, RUSSIAN_SYMBOLS } from "../common.ts";
import { spectrumLabels } from "../spectrum.ts";

export const RULES = {
  elementary: t("elementary", "элементарная линейная"),
  original: t("original Miner", "линейная (Майнера)"),
  haibach: t("Haibach", "Хайбаха"),
  corrected: t("corrected linear", "корректированная линейная"),
};

const NO_DAMAGE_BELOW = t(
  "Amplitudes below the endurance limit do no damage.",
  "Амплитуды ниже предела выносливости повреждения не вызывают.",
);

export const words = {
  spectrum: t("Spectrum", "Спектр нагружения"),
  damage: t("Damage", "Накопление повреждений"),
  life: t("Life", "Долговечность"),
  elementary: t(
    "The curve keeps its slope m below the endurance limit.",
    "Ниже предела выносливости кривая усталости продолжена с тем же показателем m.",
  ),
  haibach: t(
    "Below the endurance limit the curve has the slope 2m − 1.",
    "Ниже предела выносливости кривая усталости имеет показатель 2m − 1.",
  ),
  original: NO_DAMAGE_BELOW,
  corrected: NO_DAMAGE_BELOW,
  damageSource: t("Σh/N over the spectrum", "Σh/N по спектру"),
  serensenKogaev: t("Serensen-Kogaev", "Серенсен — Когаев"),
  finite: t("finite", "ограниченная"),
  unlimited: t("unlimited", "неограниченная"),
  meansIgnored: t(
    "The cycles' means are not 0 and are ignored; `meanStress` takes them into account.",
    "Средние значения циклов не равны нулю и не учтены; их учитывает поле `meanStress`.",
  ),
  survival: t(
    "The life has the survival probability of the curve, or of the reference life: no safety factor is applied.",
    "Долговечность отвечает той же вероятности неразрушения, что и кривая усталости или опорное испытание: коэффициент запаса не введён.",
  ),
  lowCycle: t(
    "At the largest amplitude the curve gives fewer than 5·10⁴ cycles, which is beyond its usual range (6.3.2).",
    "При максимальной амплитуде кривая даёт менее 5·10⁴ циклов, что вне обычной области её применения (п. 6.3.2).",
  ),
  otherMaxima: t(
    "The largest amplitude is {top}, and {tested} in the reference test. Annex 3 asks for equal maxima and similar shapes.",
    "Максимальная амплитуда — {top}, а в опорном испытании — {tested}. Приложение 3 требует равных максимумов и подобных спектров.",
  ),
  harmlessReference: t(
    "does no damage by this curve and rule, so its life tells nothing; check the curve, or use `rule: haibach`",
    "по этой кривой и гипотезе не даёт повреждения, поэтому его долговечность не пересчитать; проверьте кривую или задайте `rule: haibach`",
  ),
  sumIsFound: t(
    "is worked out by `rule: corrected` or from `reference`; remove it",
    "вычисляется при `rule: corrected` или по `reference`; уберите это поле",
  ),
  twoCorrections: t(
    "`corrected` and `reference` each set the damage sum; choose another rule, or remove `reference`",
    "`corrected` и `reference` задают одну и ту же сумму повреждений; выберите другую гипотезу или уберите `reference`",
  ),
};

export const wording: Wording = {
  symbols: { ...RUSSIAN_SYMBOLS, N_req: "N_тр", t_b: "t_б" },
  labels: {
    ...spectrumLabels,
    "block.cycles": t("Cycles in a block", "Число циклов в блоке"),
    "block.damage": t("Damage of one block", "Повреждение за блок"),
    fullness: FULLNESS,
    damageSum: t("Damage sum at failure", "Сумма относительных долговечностей"),
    "corrected.meanRatio": t(
      "Mean amplitude over the largest, for cycles from half the endurance limit up",
      "Отношение средней амплитуды к максимальной для циклов не ниже половины предела выносливости",
    ),
    "reference.cycles": t("Cycles in the reference block", "Число циклов в блоке опорного испытания"),
    "reference.damage": t("Damage of the reference block", "Повреждение за блок опорного испытания"),
    "reference.damagePerCycle": t("Damage per cycle of the reference test", "Повреждение за цикл опорного испытания"),
    "life.kind": t("Life", "Долговечность"),
    "life.blocks": t("Life in blocks", "Долговечность в блоках"),
    "life.cycles": t("Life in cycles", "Долговечность в циклах"),
    "life.duration": t("Life in time", "Долговечность во времени"),
    "check.life": t("Required life", "Требуемая долговечность"),
  },
};

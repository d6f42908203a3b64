import { group, positive, quantity } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { M53 } from "../factor-schema.ts";

const length = (symbol: string, label: Text) => positive(symbol, "mm", label, { max: 10_000 });
const torque = (symbol: string, label: Text) => positive(symbol, "N·m", label, { max: 1e10 }).optional();
const yieldStrength = (symbol: string, label: Text) => quantity(symbol, "MPa", label, { min: 100, max: 1600 });
const ON_DIAMETER = t("On the diameter, in mm; at most 1 % of it.", "По диаметру, в мм; не более 1 % диаметра.");

export const torsion = group(t("Torsional vibration", "Крутильные колебания"), {
  amplitude: torque("M_T", t("Amplitude of the vibratory torque", "Амплитуда переменного крутящего момента")).help(
    t(
      "The greatest half range from a forced-vibration calculation of the whole plant, misfiring included. Without it the shaft is taken as rigid, and the result is preliminary.",
      "Наибольший полуразмах из расчёта вынужденных колебаний всей установки, включая пропуск вспышек. Без него вал считается жёстким, а результат — предварительным.",
    ),
  ),
  peak: torque("M_max", t("Greatest absolute torque", "Наибольший по модулю крутящий момент")).help(
    t(
      "For the shrink fit. By default the mean torque plus the amplitude.",
      "Для горячей посадки. По умолчанию средний момент плюс амплитуда.",
    ),
  ),
})
  .when(M53)
  .default({});

export const shrinkFit = group(t("Shrink fit of the journal", "Горячая посадка коренной шейки"), {
  diameter: length("D_S", t("Diameter of the fit", "Диаметр посадки")),
  length: length("L_S", t("Length of the fit", "Длина посадки")),
  webDiameter: length("D_A", t("Outer diameter of the web", "Наружный диаметр щеки")).help(
    t(
      "Twice the least distance from the journal's axis to the web's outline.",
      "Удвоенное наименьшее расстояние от оси шейки до контура щеки.",
    ),
  ),
  minOversize: length("Z_1", t("Least oversize", "Наименьший натяг")).help(ON_DIAMETER),
  maxOversize: length("Z_2", t("Greatest oversize", "Наибольший натяг")).help(ON_DIAMETER),
  webYield: yieldStrength("σ_SW", t("Yield strength of the web", "Предел текучести щеки")),
  journalYield: yieldStrength("σ_SP", t("Yield strength of the journal", "Предел текучести шейки")),
  modulus: quantity("E", "MPa", t("Elastic modulus", "Модуль упругости"), { min: 150_000, max: 230_000 })
    .default(206_000)
    .rare(),
  friction: quantity("μ", "", t("Coefficient of friction", "Коэффициент трения"), { min: 0.05, max: 0.5 })
    .default(0.2)
    .rare()
    .help(t("Above 0.2 it needs tests.", "Значение выше 0,2 подтверждают испытаниями.")),
  slipSafety: quantity("S_R", "", t("Safety against slipping", "Запас по проскальзыванию"), { min: 1, max: 10 })
    .default(2)
    .rare()
    .help(t("Below 2 it needs tests.", "Значение ниже 2 подтверждают испытаниями.")),
})
  .optional()
  .when(M53)
  .help(t("Of a semi-built shaft.", "У полусоставного вала."));

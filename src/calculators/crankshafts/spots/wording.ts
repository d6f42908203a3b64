import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";
import { materialLabels, materialSymbols } from "../wording/material-labels.ts";
import { COMPONENTS } from "./tensor.ts";

export const wording: Wording = {
  labels: {
    ...materialLabels,
    "size.limit": t("Size factor of a very large part", "Предельный масштабный коэффициент"),
    sizeFactor: t("Size factor", "Масштабный коэффициент"),
    surfaceFactor: t("Surface factor", "Коэффициент состояния поверхности"),
    ...Object.fromEntries(
      COMPONENTS.map((name) => [
        `amplitudes.${name}`,
        t(`Amplitude of component ${name}`, `Амплитуда компоненты ${name}`),
      ]),
    ),
    amplitude: t("Equivalent amplitude", "Эквивалентная амплитуда"),
    mean: t("Mean stress", "Среднее напряжение"),
    meanFactor: t("Mean-stress factor", "Коэффициент влияния асимметрии цикла"),
    reducedAmplitude: t("Reduced amplitude", "Приведённая амплитуда"),
    fatigueSafety: t("Fatigue safety", "Запас выносливости"),
    amplitudeSafety: t("Safety by the amplitude alone", "Запас по амплитуде"),
    "vonMises.max": t("Von Mises stress at the instant max", "Интенсивность напряжений в момент max"),
    "vonMises.min": t("Von Mises stress at the instant min", "Интенсивность напряжений в момент min"),
    equivalent: t("Greatest equivalent stress", "Наибольшее эквивалентное напряжение"),
    ultimateSafety: t("Safety against rupture", "Запас по временному сопротивлению"),
    yieldSafety: t("Safety against yielding", "Запас по пределу текучести"),
    fatigue: t("Fatigue", "Выносливость"),
    ultimate: t("Static strength", "Статическая прочность"),
    yield: t("No yielding", "Отсутствие текучести"),
    "fatigue.minimum": t("Lowest fatigue safety", "Наименьший запас выносливости"),
    "fatigue.governingSpot": t("Spot with the lowest fatigue safety", "Точка с наименьшим запасом выносливости"),
  },
  symbols: { ...materialSymbols, n_u: "n_в", n_y: "n_т" },
};

export const words = {
  standard: t(
    "Russian River Register Р.008-2004, chapter 6",
    "Руководство Российского Речного Регистра Р.008-2004, раздел 6",
  ),
  material: t("Material and surface", "Материал и поверхность"),
  spots: t("Hot spots", "Опасные точки"),
  summary: t("Safety factors", "Коэффициенты запаса"),
  spot: t("Spot", "Точка"),
  numberedSpot: t("Spot {number}", "Точка {number}"),
  namedSpot: t("Spot {number}: {name}", "Точка {number}: {name}"),
  onlyGoverning: t(
    "The spots with the lowest fatigue safety and with the greatest stress are worked through. The table that follows has them all.",
    "Приведён расчёт точек с наименьшим запасом выносливости и с наибольшим напряжением. Все точки даны в таблице ниже.",
  ),
  fineTurning: t("fine turning", "тонкое точение"),
  steel: t("steel", "сталь"),
  iron: t("iron", "чугун"),
  principal: t("the greatest principal stress of (max + min)/2", "наибольшее главное напряжение тензора (max + min)/2"),
  noTension: t("the mean is not tensile", "среднее напряжение не растягивающее"),
  table: t("Stresses and safety factors by spot", "Напряжения и коэффициенты запаса по точкам"),
  columns: [
    { id: "spot", label: t("No.", "№") },
    { id: "name", label: t("Name", "Название") },
    { id: "amplitude", label: "", symbol: "σ_a", unit: "MPa" },
    { id: "mean", label: "", symbol: "σ_m", unit: "MPa" },
    { id: "reducedAmplitude", label: "", symbol: "σ_y", unit: "MPa" },
    { id: "fatigueSafety", label: "", symbol: "c" },
    { id: "amplitudeSafety", label: "", symbol: "c_a" },
    { id: "equivalent", label: "", symbol: "σ_eq", unit: "MPa" },
    { id: "ultimateSafety", label: "", symbol: "n_u" },
    { id: "yieldSafety", label: "", symbol: "n_y" },
  ],
  plot: t("Reduced amplitude at each spot", "Приведённая амплитуда в опасных точках"),
  reducedAmplitude: t("Reduced amplitude", "Приведённая амплитуда"),
  allowed: t("Allowed at a safety of {required}", "Допускается при запасе {required}"),
  yieldNotChecked: t(
    "Yielding is not checked: give material.yieldStrength.",
    "Запас по текучести не проверен: задайте material.yieldStrength.",
  ),
  marginal: t(
    "The lowest fatigue safety, {minimum}, is below 1.15. Finishing and hardening need special care (4.6.3).",
    "Наименьший запас выносливости {minimum} меньше 1,15. Обработка и упрочнение требуют особой тщательности (п. 4.6.3).",
  ),
  insufficient: t(
    "The lowest fatigue safety, {minimum}, is below 1.1. The Register may ask for strain gauging of the shaft (4.6.3).",
    "Наименьший запас выносливости {minimum} меньше 1,1. Регистр может потребовать тензометрирование вала (п. 4.6.3).",
  ),
  omissions: [
    t(
      "The two tensors of a spot are the instants that bound its cycle, from a linear model, and already hold the stress concentration.",
      "Два тензора точки относятся к крайним моментам цикла, получены в линейной модели и уже содержат концентрацию напряжений.",
    ),
    t(
      "The model, its mesh and the choice of the spots are not checked.",
      "Модель, её сетка и выбор точек не проверяются.",
    ),
  ],
};

import { t } from "../../../sheet/text.ts";

export const warnings = {
  coarseDiagram: t(
    "The indicator diagram has gaps of up to {gap}° (from {from}° to {to}°). Straight lines between its rows may miss the peak; 5° or less is advised.",
    "Шаг индикаторной диаграммы достигает {gap}° (от {from}° до {to}°). При линейной интерполяции можно пропустить пик; рекомендуется шаг до 5°.",
  ),
  peakPosition: t(
    "The highest pressure stands at {angle}°, outside the usual −10° to 40°. Check that the diagram's angle 0 is the firing top dead centre.",
    "Наибольшее давление приходится на {angle}°, вне обычных пределов от −10° до 40°. Проверьте, что угол 0 диаграммы — ВМТ такта сгорания.",
  ),
  implausible: t(
    "The formula for {id} gives {value}, implausibly low for a notch; no less than 1 is used. Give a measured or a finite-element factor.",
    "Формула для {id} даёт {value}, что неправдоподобно мало для концентратора; в расчёт принято не менее 1. Задайте коэффициент из опыта или расчёта МКЭ.",
  ),
  recess: t(
    "The fillets are recessed. The Register's bending factors ignore a recess, and formula (3.3.9-3) holds only while it is no deeper than the fillet's radius.",
    "Галтели выполнены с поднутрением. Коэффициенты концентрации при изгибе его не учитывают, а формула (3.3.9-3) верна, пока оно не глубже радиуса галтели.",
  ),
  overlapTorsion: t(
    "The overlap Δ/d {neck} is {S}, above 0.15. There the Register's static torsion factor of the fillet falls, while that of IACS UR M53 rises: it may be too low.",
    "Перекрытие Δ/d {neck} равно {S}, больше 0,15. Здесь теоретический коэффициент концентрации при кручении по Руководству убывает, а по УТ МАКО М53 растёт: он может быть занижен.",
  ),
  doubtfulOffset: t(
    "The bore's offset e/d {neck} is 0.05 or more. The signs in formula (4.3.5-9) are doubtful, and the reading that gives the greater factor is taken.",
    "Эксцентриситет отверстия e/d {neck} не меньше 0,05. Знаки в формуле (4.3.5-9) сомнительны; принято прочтение, дающее больший коэффициент.",
  ),
  steelSize: t(
    "Table 4.3.6 has no size factors for iron: those of carbon steel are used.",
    "В табл. 4.3.6 нет масштабных коэффициентов для чугуна: приняты значения для углеродистой стали.",
  ),
  steelRoughness: t(
    "Formula (4.3.7-3) for the roughness factor was fitted to steel, and is used here for iron.",
    "Формула (4.3.7-3) для коэффициента шероховатости получена для стали, а применена к чугуну.",
  ),
  staticNotChecked: t(
    "Static strength and the start are not checked: they need an indicator diagram, and only the extremes of the loads are given.",
    "Статическая прочность и пусковой режим не проверены: для них нужна индикаторная диаграмма, а заданы только крайние значения нагрузок.",
  ),
  vibration: t(
    "Divided by the allowance of {magnification} for torsional vibration (4.6.2), the lowest fatigue safety is {magnified}, below 1.15. Calculate the vibration of the plant.",
    "С коэффициентом динамического усиления {magnification} (п. 4.6.2) наименьший запас выносливости равен {magnified}, меньше 1,15. Выполните расчёт крутильных колебаний установки.",
  ),
  marginal: t(
    "The lowest fatigue safety, {minimum}, is between 1.05 and 1.15. Without test data the Register may ask for a 3D analysis, and for strain gauging if that gives under 1.1. Finishing and hardening need special care (4.6.3).",
    "Наименьший запас выносливости {minimum} лежит между 1,05 и 1,15. Без данных испытаний Регистр может потребовать трёхмерный расчёт, а если тот даст менее 1,1 — тензометрирование. Обработка и упрочнение требуют особой тщательности (п. 4.6.3).",
  ),
  insufficient: t(
    "The lowest fatigue safety, {minimum}, is below 1.05: the shaft's strength is insufficient (4.6.3).",
    "Наименьший запас выносливости {minimum} меньше 1,05: прочность вала недостаточна (п. 4.6.3).",
  ),
};

export const outOfRange = {
  static: t(
    "Outside the range of the static concentration factors: {items}.",
    "Вне области применения формул теоретических коэффициентов концентрации: {items}.",
  ),
  fatigue: t(
    "Outside the range of the fatigue factors: {items}.",
    "Вне области применения формул и таблиц расчёта на выносливость: {items}.",
  ),
  item: t(
    "{name} = {value} {neck} (covered: {min} to {max}), {taken}",
    "{name} = {value} {neck} (область: от {min} до {max}), {taken}",
  ),
  journal: t("at the journal", "у коренной шейки"),
  pin: t("at the crankpin", "у шатунной шейки"),
  taken: t("{used} is used", "принято {used}"),
  unsafe: t("{used} is used, which is on the unsafe side", "принято {used}, что идёт не в запас прочности"),
  extrapolated: t("the formula is extrapolated", "формула экстраполирована"),
};

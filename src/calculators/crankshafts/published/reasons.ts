import { t } from "../../../sheet/text.ts";
import type { PrintedFigure } from "../../calculator.ts";

/** Printed figures, by value id, that share a unit and either a tolerance or the reason why they differ. */
export function figures(
  shared: Omit<PrintedFigure, "id" | "printed">,
  printed: Record<string, number>,
): PrintedFigure[] {
  return Object.entries(printed).map(([id, figure]) => ({ id, printed: figure, ...shared }));
}

export const TWICE = t(
  "The example evidently counts the throw's own torque twice, and ran on another diagram than table A2.",
  "В примере собственный момент колена, по-видимому, учтён дважды, а диаграмма отличалась от табл. A2.",
);
export const NOT_FILLET = t(
  "Table A3 does not follow 3.3.6 and 3.4.8 under either reading.",
  "Табл. A3 не следует из п. 3.3.6 и 3.4.8 ни в одном прочтении.",
);
export const WIDE = t(
  "Bending alone, by 3.4.3, gives 60.7 MPa: more than the printed total.",
  "Один только изгиб по п. 3.4.3 даёт 60,7 МПа — больше напечатанного суммарного напряжения.",
);
export const NOT_PIN = t(
  "Table A3 does not follow 3.5; the cause was not found.",
  "Табл. A3 не следует из п. 3.5; причина не найдена.",
);
export const OMITS = t(
  "The example omits the factor 0.5·l/a of (3.5.5-1).",
  "В примере опущен множитель 0,5·l/a формулы (3.5.5-1).",
);
export const LOST_ARM = t(
  "The printed figure needs an arm of about 64 mm; figure 3.1.1, which defines it, is lost.",
  "Напечатанное число требует плеча около 64 мм; рис. 3.1.1, который его задаёт, утрачен.",
);
export const NEAR = t(
  "About 1 % apart, which is more than the rounding; the cause was not found.",
  "Расхождение около 1 %, больше округления; причина не найдена.",
);
export const OTHER_DIAGRAM = t(
  "Example 2 ran on another diagram than table A2 as printed.",
  "Пример 2 рассчитан по другой диаграмме, чем напечатанная в табл. A2.",
);
export const UNEVEN = t(
  "Six evenly firing cylinders cannot give the printed minimum.",
  "Шесть равномерно работающих цилиндров не дают напечатанного минимума.",
);
export const CONTRADICTS = t(
  "The column contradicts the maximum and the minimum printed beside it.",
  "Столбец противоречит напечатанным рядом максимуму и минимуму.",
);
export const WRONG_FACTOR = t(
  "The column was computed with a fillet's factor, 2.207, in place of the hole's 1.827.",
  "Столбец рассчитан с коэффициентом галтели 2,207 вместо 1,827 для отверстия.",
);
export const UNEXPLAINED = t(
  "The column follows from none of the table's stresses.",
  "Столбец не следует из напряжений таблицы.",
);
export const OWN_FACTORS = t(
  "The example's factors for the pin fillet are 1.880 and 2.900; the printed formulas give 1.846 and 2.872.",
  "В примере коэффициенты галтели шатунной шейки равны 1,880 и 2,900; формулы дают 1,846 и 2,872.",
);
export const TANGENTIAL = t(
  "The example bends the fillet with the tangential force, not by (4.4.8-3).",
  "В примере галтель изгибает касательная сила, а не момент по формуле (4.4.8-3).",
);
export const SIGNS = t(
  "The example turns the signs, so that a compressive mean counts as tensile.",
  "В примере знаки обращены, и сжимающее среднее напряжение принято растягивающим.",
);
export const CURVE = t(
  "The example interpolates table A2 by a curve, and this method by straight lines.",
  "В примере табл. A2 интерполирована кривой, а здесь — отрезками прямых.",
);
export const MISPRINT = t(
  "A misprint: the balance of the printed torques gives 18 860 N and 2504 N·m.",
  "Опечатка: из равновесия напечатанных моментов следует 18 860 Н и 2504 Н·м.",
);
export const SLIP = t(
  "The printed operands give 55.1/(0.52·0.8) + 0.226·13.1 = 135.4 MPa.",
  "Напечатанные величины дают 55,1/(0,52·0,8) + 0,226·13,1 = 135,4 МПа.",
);
export const FROM_FE = t(
  "The printed equivalent stress came from the FE program, not from the printed components.",
  "Напечатанное эквивалентное напряжение взято из программы МКЭ, а не получено из напечатанных компонент.",
);

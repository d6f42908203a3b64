import { choice, either, group, positive, quantity, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";

const SIZE = { max: 10_000 };
const DEPTH = { min: -10_000, max: 10_000 };
const TAPER = t("Taper", "Конусность");
export const TAPERS = { min: 0.0001, max: 1000 };
const GRADES = Object.fromEntries(Array.from({ length: 17 }, (_, at) => [at + 1, `AT${at + 1}`]));

export const fields = {
  largeDiameter: positive("D", "mm", t("Large diameter", "Диаметр большого основания"), SIZE)
    .optional()
    .help(
      t(
        "Give the three sizes; or the taper or the angle with at most two of them.",
        "Задайте три размера либо конусность или угол и не больше двух размеров.",
      ),
    ),
  smallDiameter: positive("d", "mm", t("Small diameter", "Диаметр малого основания"), SIZE).optional(),
  length: positive("L", "mm", t("Length", "Длина конуса"), SIZE).optional(),
  taper: either(
    text(TAPER, ["1:50", "1:30", "1:20", "1:12", "1:10", "1:5", "7:24", "1:3"]),
    quantity("C", "", TAPER, TAPERS),
  )
    .optional()
    .help(t("A ratio, 1:20, or a number, 0.05.", "Отношение 1:20 или число 0,05.")),
  angle: positive("α", "deg", t("Cone angle", "Угол конуса"), { below: 180 })
    .optional()
    .help(t("The whole angle, in place of the taper.", "Полный угол, вместо конусности.")),
  grade: choice(t("Accuracy grade of the angle", "Степень точности угла"), GRADES as Record<string, string>)
    .optional()
    .help(t("8 or AT8. It needs the length.", "8 или AT8. Нужна длина конуса.")),
  angleTolerance: positive("AT", "deg", t("Tolerance of the angle", "Допуск угла"), { max: 10 })
    .optional()
    .help(t("In place of the grade: 2 arcmin, 400 µrad.", "Вместо степени точности: 2′, 400 мкрад.")),
  disposition: choice(t("Disposition of the tolerance", "Расположение поля допуска угла"), {
    symmetric: t("symmetric", "симметричное"),
    plus: t("plus", "в плюс"),
    minus: t("minus", "в минус"),
  }).default("symmetric"),
  joint: group(t("Conical joint", "Коническое соединение"), {
    fit: text(t("Fit", "Посадка")).optional().help(t("H8/k7 by default.", "По умолчанию H8/k7.")),
    diameter: positive("D_s", "mm", t("Diameter of the fit", "Диаметр, на котором задана посадка"), { max: 3150 })
      .optional()
      .help(t("The large diameter by default.", "По умолчанию — диаметр большого основания.")),
    interference: positive("N", "µm", t("Interference to be reached", "Требуемый натяг"), { max: 10_000 }).optional(),
  }).optional(),
  sineBar: group(t("Sine bar", "Синусная линейка"), {
    length: positive("L_s", "mm", t("Distance between the rollers", "Расстояние между осями роликов"), SIZE).optional(),
    span: positive("l", "mm", t("Distance between the readings", "Расстояние между точками отсчёта"), SIZE).optional(),
    difference: quantity("Δh", "µm", t("Difference of the readings", "Разность показаний"), { min: -1e5, max: 1e5 })
      .optional()
      .help(t("At the large end, less that at the small end.", "У большого основания минус у малого.")),
  }).optional(),
  rings: group(t("Two rings on a plug", "Два калиброванных кольца"), {
    large: positive("D_r", "mm", t("Large ring", "Большое кольцо"), SIZE),
    small: positive("d_r", "mm", t("Small ring", "Малое кольцо"), SIZE),
    distance: positive("l_r", "mm", t("Distance between their edges of contact", "Расстояние между кромками"), SIZE),
  })
    .optional()
    .rare(),
  balls: group(t("Two balls in a socket", "Два шарика"), {
    large: positive("D_b", "mm", t("Large ball", "Большой шарик"), SIZE),
    small: positive("d_b", "mm", t("Small ball", "Малый шарик"), SIZE),
    largeDepth: quantity("a", "mm", t("Depth to the large ball", "Глубина до большого шарика"), DEPTH).help(
      t(
        "From the face to its top; negative if it stands out.",
        "От торца до его вершины; со знаком минус, если он выступает.",
      ),
    ),
    smallDepth: quantity("A", "mm", t("Depth to the small ball", "Глубина до малого шарика"), DEPTH),
  })
    .optional()
    .rare(),
};

export type ConeInput = Values<typeof fields>;

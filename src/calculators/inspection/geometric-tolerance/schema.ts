import {
  byChoice,
  choice,
  count,
  flag,
  group,
  list,
  positive,
  quantity,
  table,
  text,
  type Values,
} from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { CHARACTERISTICS, type CharacteristicId } from "./characteristics.ts";

const MAX_POINTS = 200_000;
const POINTS = t("Points", "Точки");
const x = quantity("x", "mm", t("Position", "Координата"));
const y = quantity("y", "mm", t("Cross position", "Поперечная координата"));
const z = quantity("z", "µm", t("Height", "Высота"));
const plane = table(POINTS, { x, y, z }, { minRows: 4, maxRows: MAX_POINTS });
const line = table(POINTS, { x, z }, { minRows: 3, maxRows: MAX_POINTS });

const names = Object.fromEntries(Object.entries(CHARACTERISTICS).map(([id, { name }]) => [id, name]));

export const fields = {
  characteristic: choice(t("Characteristic", "Вид допуска"), names as Record<CharacteristicId, Text>),
  tolerance: positive("T", "µm", t("Tolerance", "Допуск"))
    .optional()
    .help(
      t(
        "Give at most one of the tolerance, the grade and the level.",
        "Задайте что-то одно: допуск, степень или уровень точности.",
      ),
    ),
  grade: count("i", t("Accuracy grade", "Степень точности"), { min: 1, max: 16 }).optional(),
  level: choice(t("Relative geometric accuracy", "Относительная геометрическая точность"), {
    A: t("A, normal", "A, нормальная"),
    B: t("B, raised", "B, повышенная"),
    C: t("C, high", "C, высокая"),
  }).optional(),
  size: positive("L", "mm", t("Length or diameter for the table", "Длина или диаметр для таблицы"))
    .optional()
    .help(t("By default the feature's size.", "По умолчанию — размер элемента.")),
  feature: group(t("Feature", "Элемент"), {
    size: positive("D", "mm", t("Nominal size", "Номинальный размер")).optional(),
    class: text(t("Tolerance class", "Поле допуска"))
      .optional()
      .help(t("Capitals mean a hole.", "Прописные буквы — отверстие.")),
    kind: choice(t("Kind", "Вид"), { shaft: t("shaft", "вал"), hole: t("hole", "отверстие") })
      .default("shaft")
      .when({ class: false }),
    actualSize: positive("D_a", "mm", t("Actual size", "Действительный размер")).optional(),
  }).optional(),
  maximumMaterial: flag(t("Maximum material requirement", "Зависимый допуск")).default(false),
  reference: choice(t("Reference circle", "Базовая окружность"), {
    adjoining: t("adjoining (ГОСТ)", "прилегающая (ГОСТ)"),
    "minimum-zone": t("minimum zone (ISO 1101)", "минимальной зоны (ISO 1101)"),
  })
    .default("adjoining")
    .when({ characteristic: ["roundness"] }),
  measured: group(t("Measured", "Измерения"), {
    deviation: quantity("Δ", "µm", t("Deviation", "Отклонение"), { min: 0 }).optional(),
    points: byChoice<typeof plane | typeof line>("characteristic", { flatness: plane, straightness: line })
      .optional()
      .help(t("For flatness; for straightness, without y.", "Для плоскостности; для прямолинейности — без y.")),
    readings: table(
      t("Indicator readings", "Показания индикатора"),
      { reading: quantity("r", "µm", t("Reading", "Показание")) },
      { minRows: 2, maxRows: MAX_POINTS, names: { reading: ["readings", "deviation", "отклонение", "отсчёт"] } },
    )
      .optional()
      .help(
        t(
          "For run-outs and orientation; for roundness, at least 8 at equal angles, positive outwards.",
          "Для биений и допусков ориентации; для круглости — не менее 8 через равные углы, плюс наружу.",
        ),
      ),
    diameters: table(
      t("Diameters", "Диаметры"),
      { diameter: positive("d", "mm", t("Diameter", "Диаметр")) },
      { minRows: 2, maxRows: MAX_POINTS },
    )
      .optional()
      .help(
        t(
          "For roundness, cylindricity and the longitudinal profile.",
          "Для круглости, цилиндричности и профиля продольного сечения.",
        ),
      ),
    offset: list(t("Offset of the axis", "Смещение оси"), quantity("e", "µm", t("Offset", "Смещение")), { max: 2 })
      .optional()
      .help(t("Along one or two axes.", "По одной или двум координатам.")),
  })
    .optional()
    .help(t("One kind of data.", "Данные одного вида.")),
};

export type GeometricInput = Values<typeof fields>;

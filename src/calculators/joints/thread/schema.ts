import { choice, count, group, positive, quantity, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";

const SIZE = { max: 1000 };
const TOLERANCE = { max: 5000 };
const FLANK = { min: -10, max: 10 };
const FROM_STANDARD = t(
  "From the table by default. Give it where the table has none.",
  "По умолчанию — из таблицы. Задайте, если в таблице его нет.",
);
const DEVIATION = t("Fundamental deviation, with its sign", "Основное отклонение со знаком");
const PITCH_TOLERANCE = t("Tolerance of the pitch diameter", "Допуск среднего диаметра");

export const PARTS = {
  external: t("External thread", "Наружная резьба"),
  internal: t("Internal thread", "Внутренняя резьба"),
};

export const fields = {
  designation: text(t("Designation", "Обозначение резьбы")).help(
    t(
      "Such as M12-6g, M8x1-6H/7g6g, M24x3(P1)LH-6g or Tr40x6-7H/7e. Capitals are the nut's class.",
      "Например, M12-6g, M8x1-6H/7g6g, M24x3(P1)LH-6g или Tr40x6-7H/7e. Прописные буквы — поле допуска гайки.",
    ),
  ),
  engagementLength: positive("l", "mm", t("Length of engagement", "Длина свинчивания"), { max: 10_000 })
    .optional()
    .help(t("From the designation by default.", "По умолчанию — из обозначения.")),
  external: group(PARTS.external, {
    fundamentalDeviation: quantity("es", "µm", DEVIATION, { min: -5000, max: 0 }).optional().help(FROM_STANDARD),
    pitchTolerance: positive("T_d2", "µm", PITCH_TOLERANCE, TOLERANCE).optional().help(FROM_STANDARD),
  })
    .optional()
    .rare(),
  internal: group(PARTS.internal, {
    fundamentalDeviation: quantity("EI", "µm", DEVIATION, { min: 0, max: 5000 }).optional().help(FROM_STANDARD),
    pitchTolerance: positive("T_D2", "µm", PITCH_TOLERANCE, TOLERANCE).optional().help(FROM_STANDARD),
  })
    .optional()
    .rare(),
  wires: group(t("Measuring over wires", "Измерение по проволочкам"), {
    diameter: positive("d_w", "mm", t("Wire diameter", "Диаметр проволочек"), { max: 100 })
      .optional()
      .help(t("The best wire by default.", "По умолчанию — наивыгоднейший.")),
    reading: positive("M", "mm", t("Reading over the wires", "Размер по проволочкам"), SIZE).optional(),
    count: count("n", t("Number of wires", "Число проволочек"), { min: 2, max: 3 }).default(3),
  })
    .optional()
    .help(t("For an external thread.", "Только для наружной резьбы.")),
  measured: group(t("Measured thread", "Результаты измерения"), {
    part: choice(t("Measured part", "Измеренная деталь"), {
      external: t("external", "наружная"),
      internal: t("internal", "внутренняя"),
    })
      .optional()
      .help(t("Needed for a fit with no reading over wires.", "Нужна для посадки, если нет размера по проволочкам.")),
    pitchDiameter: positive("d_2a", "mm", t("Pitch diameter", "Средний диаметр"), SIZE)
      .optional()
      .help(t("In place of a reading over wires.", "Вместо размера по проволочкам.")),
    crestDiameter: positive("d_a", "mm", t("Crest diameter", "Диаметр по вершинам"), SIZE)
      .optional()
      .help(t("A bolt's major or a nut's minor diameter.", "Наружный диаметр болта или внутренний диаметр гайки.")),
    pitchError: quantity("ΔP", "µm", t("Pitch error", "Погрешность шага"), { min: -5000, max: 5000 })
      .default(0)
      .help(t("The largest accumulated over the engagement.", "Наибольшая накопленная на длине свинчивания.")),
    flankErrorLeft: quantity("Δβ_L", "deg", t("Error of the left half-angle", "Погрешность левой половины угла"), FLANK)
      .default(0)
      .help(t("A bare number is degrees; write minutes as 25 arcmin.", "Число без единицы — градусы; минуты: 25′.")),
    flankErrorRight: quantity(
      "Δβ_R",
      "deg",
      t("Error of the right half-angle", "Погрешность правой половины угла"),
      FLANK,
    ).default(0),
  }).optional(),
};

export type ThreadInput = Values<typeof fields>;

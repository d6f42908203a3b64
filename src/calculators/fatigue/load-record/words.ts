import { t } from "../../../sheet/text.ts";

export const words = {
  record: t("The record", "Процесс нагружения"),
  counting: t("Cycle counting", "Схематизация"),
  spectrum: t("Spectrum", "Спектр нагружения"),
  noReversal: t(
    "The record has no cycles: it is constant, or stays within the gate.",
    "В записи нет циклов: она постоянна или не выходит за порог нечувствительности.",
  ),
  noCycles: t("This method finds no cycles in the record.", "Выбранный метод не выделил в записи ни одного цикла."),
  topTooLow: t(
    "is below the largest amplitude, {top}; give at least that",
    "меньше максимальной амплитуды {top}; задайте не меньше неё",
  ),
  leftOut: t(
    "The matrices need their classes, the irregularity its reference level and the spectrum its top step before the count starts; what lacked them is left out. For all of them, count again with: {wanted}.",
    "Для корреляционных таблиц нужно заранее задать разряды, для коэффициента нерегулярности — средний уровень, для спектра — первую ступень; без них эти величины не вычислены. Чтобы получить их, повторите обработку, задав: {wanted}.",
  ),
};

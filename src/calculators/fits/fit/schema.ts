import type { Part } from "../../../catalog/iso286/classes.ts";
import { GENERAL_CLASSES } from "../../../catalog/iso286/general.ts";
import { choice, positive, quantity, shortGroup, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import {
  expansion,
  MAX_LENGTH,
  PART_NAMES,
  required,
  SYMBOLS,
  sizeFields,
  system,
  TEMPERATURE,
  zoneFields,
} from "../common/schema.ts";

function part(name: Part) {
  const { size } = SYMBOLS[name];
  return shortGroup(PART_NAMES[name], "class", {
    ...zoneFields(name),
    measured: positive(`${size}_a`, "mm", t("Measured size", "Действительный размер"), { max: MAX_LENGTH })
      .optional()
      .help(t("At 20 °C. It is judged good, rework or scrap.", "При 20 °C. По нему определяется годность детали.")),
    temperature: quantity(`t_${size}`, "°C", t("Temperature in service", "Рабочая температура"), TEMPERATURE)
      .optional()
      .rare()
      .help(t("20 °C if not given.", "Если не задана, 20 °C.")),
    expansion: expansion(`α_${size}`).when({ temperature: true }),
  }).optional();
}

export const fields = {
  ...sizeFields,
  hole: part("hole"),
  shaft: part("shaft"),
  required: required.help(
    t(
      "Clearances or interferences in service. A given fit is checked against them; with a size alone and both limits, a fit is selected.",
      "Зазоры или натяги в работе. Заданная посадка проверяется по ним; если задан только размер и обе границы, посадка подбирается.",
    ),
  ),
  system: system.when({ required: true, designation: false, "/hole.class": false, "/hole.upper": false }),
  general: choice(t("Class of general tolerances", "Класс общих допусков"), GENERAL_CLASSES)
    .optional()
    .help(
      t(
        "For a size with no tolerance of its own, to ISO 2768-1.",
        "Для размера с неуказанными отклонениями, по ГОСТ 30893.1.",
      ),
    ),
};

export type FitInput = Values<typeof fields>;

import { choice, positive, quantity, shortGroup, text, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";

export const FORMS = {
  "1": t("1, both ends round", "1, оба торца скруглённые"),
  "2": t("2, both ends square", "2, оба торца плоские"),
  "3": t("3, one end round", "3, один торец скруглённый"),
};

export const MAX_LENGTH = 3150;

export const fields = {
  shaftDiameter: quantity("d", "mm", t("Shaft diameter", "Диаметр вала"), { min: 6, max: 500 })
    .optional()
    .help(t("Required unless the key's section is given.", "Обязателен, если не задано сечение шпонки.")),
  key: shortGroup(t("Key", "Шпонка"), "designation", {
    designation: text(t("Designation", "Обозначение"))
      .optional()
      .help(t("10x8x70, or 2-10x8x70 with the form.", "10x8x70 или, с исполнением, 2-10x8x70.")),
    width: positive("b", "mm", t("Width", "Ширина"), { max: 100 })
      .optional()
      .help(t("From the shaft diameter by default.", "По умолчанию — по диаметру вала.")),
    length: positive("l", "mm", t("Length", "Длина"), { max: MAX_LENGTH }).optional(),
    form: choice(t("Form", "Исполнение"), FORMS)
      .optional()
      .help(
        t(
          "1 both ends round (the default), 2 square, 3 one round.",
          "1 — торцы скруглённые (по умолчанию), 2 — плоские, 3 — один скруглённый.",
        ),
      ),
  }).optional(),
  joint: choice(t("Kind of joint", "Вид соединения"), {
    free: t("free", "свободное"),
    normal: t("normal", "нормальное"),
    tight: t("tight", "плотное"),
  }).default("normal"),
  slotLength: positive("l_1", "mm", t("Length of the shaft's slot", "Длина паза вала"), { max: MAX_LENGTH })
    .optional()
    .help(t("The key's length by default.", "По умолчанию равна длине шпонки.")),
  torque: positive("T", "N·m", t("Torque", "Крутящий момент"), { max: 1e8 })
    .optional()
    .help(t("Gives the crushing stress.", "Для расчёта напряжения смятия.")),
  allowableStress: positive("[σ]_c", "MPa", t("Allowable crushing stress", "Допускаемое напряжение смятия"), {
    max: 5000,
  })
    .optional()
    .when({ torque: true }),
};

export type KeyInput = Values<typeof fields>;

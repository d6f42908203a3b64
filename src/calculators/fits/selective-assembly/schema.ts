import type { Part } from "../../../catalog/iso286/classes.ts";
import { count, positive, shortGroup, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { DEVIATION, distribution, PART_NAMES, required, sizeFields, zoneFields } from "../common/schema.ts";

export const MAX_GROUPS = 20;

const part = (name: Part) =>
  shortGroup(PART_NAMES[name], "class", { ...zoneFields(name), distribution: distribution.default("normal") }).default(
    {},
  );

export const fields = {
  ...sizeFields,
  hole: part("hole"),
  shaft: part("shaft"),
  groups: count("n", t("Number of groups", "Число групп"), { min: 1, max: MAX_GROUPS }).optional(),
  groupTolerance: positive("T_g", "µm", t("Group tolerance", "Групповой допуск"), { max: DEVIATION.max })
    .optional()
    .help(
      t("In place of the number of groups: the widest group allowed.", "Вместо числа групп: наибольший допуск группы."),
    ),
  required: required.help(
    t(
      "Clearances or interferences after sorting. With no number of groups or group tolerance, the fewest groups that meet them are found.",
      "Зазоры или натяги после сортировки. Если не заданы ни число групп, ни групповой допуск, находится наименьшее достаточное число групп.",
    ),
  ),
};

export type SortingInput = Values<typeof fields>;

import { t } from "../sheet/text.ts";
import { choice, group, text } from "./schema.ts";

/** The fields that every case has. */
export const commonFields = {
  calc: text(t("Calculator", "Вид расчёта")),
  title: text(t("Title", "Название")).optional(),
  project: group(t("Title block", "Основная надпись"), {
    object: text(t("Object", "Объект")).optional(),
    document: text(t("Document number", "Обозначение документа")).optional(),
    revision: text(t("Revision", "Изменение")).optional(),
    organisation: text(t("Organisation", "Организация")).optional(),
    author: text(t("Author", "Разработал")).optional(),
    checker: text(t("Checker", "Проверил")).optional(),
    approver: text(t("Approver", "Утвердил")).optional(),
    date: text(t("Date", "Дата")).optional(),
    frame: choice(t("Page frame", "Рамка"), {
      none: t("none", "без рамки"),
      eskd: t("ГОСТ 2.104", "ЕСКД"),
    }).default("none"),
  })
    .optional()
    .rare(),
};

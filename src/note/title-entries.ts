import { say, t } from "../sheet/text.ts";
import type { Note } from "./document.ts";

const LABELS = {
  organisation: t("Organisation", "Организация"),
  object: t("Object", "Объект"),
  document: t("Document no.", "Обозначение"),
  revision: t("Revision", "Изменение"),
  date: t("Date", "Дата"),
  author: t("Prepared by", "Разработал"),
  checker: t("Checked by", "Проверил"),
  approver: t("Approved by", "Утвердил"),
};

/** The title block's entries with their labels. One that is not given has an empty value. */
export function titleEntries({ project, language }: Note) {
  return (Object.keys(LABELS) as (keyof typeof LABELS)[]).map((name) => ({
    name,
    label: say(LABELS[name], language),
    value: project[name] ?? "",
  }));
}

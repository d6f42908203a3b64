import { t } from "../sheet/text.ts";

/** What the note and the terminal both say. */
export const WORDS = {
  pass: t("All checks are met.", "Все условия выполнены."),
  fail: t("Checks not met: {failed} of {all}.", "Не выполнено условий: {failed} из {all}."),
  governing: t(
    "Highest utilisation {utilisation}: {check}.",
    "Наибольший коэффициент использования {utilisation}: {check}.",
  ),
  governs: t("governs", "определяющее"),
  warning: t("Warning.", "Внимание."),
  check: t("Check", "Проверка"),
  clause: t("Clause", "Пункт"),
  condition: t("Condition", "Условие"),
  utilisation: t("Utilisation", "Коэф. использования"),
  met: t("Met", "Выполн."),
  yes: t("yes", "да"),
  no: t("NO", "НЕТ"),
  quantity: t("Quantity", "Величина"),
  symbol: t("Symbol", "Обозн."),
  value: t("Value", "Значение"),
  source: t("Source", "Источник"),
  number: t("No.", "№"),
  case: t("Case", "Расчёт"),
  governingCheck: t("Governing check or result", "Определяющая проверка или результат"),
  casesPass: t("All checks are met in every case.", "Во всех расчётах все условия выполнены."),
  casesFail: t(
    "Cases with checks not met: {failed} of {all}.",
    "Расчётов с невыполненными условиями: {failed} из {all}.",
  ),
  moreRows: t(
    "Rows not shown: {count}. The whole table is exported by --table {id}.",
    "Не показано строк: {count}. Всю таблицу выводит ключ --table {id}.",
  ),
  overCount: t("over {count}", "более {count}"),
  exportOnly: t("{caption}: exported by --table {id}.", "{caption}: таблицу выводит ключ --table {id}."),
};

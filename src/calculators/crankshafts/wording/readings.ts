import { t } from "../../../sheet/text.ts";

export const readings = {
  standard: {
    mechanics: t(
      "Russian River Register Р.008-2004, read by mechanics, with four departures",
      "Руководство Российского Речного Регистра Р.008-2004, по законам механики, с четырьмя отступлениями",
    ),
    letter: t(
      "Russian River Register Р.008-2004, read to the letter",
      "Руководство Российского Речного Регистра Р.008-2004, в буквальном прочтении",
    ),
  },
  heading: t("Reading of the document", "Прочтение документа"),
  byMechanics: t(
    "The calculation is made to Р.008-2004, with these departures. Each can lower a stress, so the shaft is also checked to the letter, and both utilisations are shown. The verdict is that of the reading by mechanics.",
    "Расчёт выполнен по Р.008-2004 со следующими отступлениями. Каждое из них может снизить напряжение, поэтому вал проверен и в буквальном прочтении; приведены оба коэффициента использования. Заключение дано по законам механики.",
  ),
  byLetter: t(
    "The calculation is made to the letter of Р.008-2004: the four formulas below are taken as printed wherever that is more severe than the reading by mechanics.",
    "Расчёт выполнен по букве Р.008-2004: четыре формулы, приведённые ниже, приняты как напечатано везде, где это строже прочтения по законам механики.",
  ),
  inShort: t(
    "Four departures from the printed text: the bore's offset is referred to the neck (3.3.3-3); a throw's own torque counts once (3.3.6, 3.4.4-1, 3.5.8); the bore's distance enters as a ratio (4.4.11-11); the reaction holds the centrifugal forces (4.4.2-3).",
    "Четыре отступления от печатного текста: эксцентриситет отверстия отнесён к диаметру шейки (3.3.3-3); собственный момент колена учтён один раз (3.3.6, 3.4.4-1, 3.5.8); удалённость отверстия входит как отношение (4.4.11-11); реакция включает центробежные силы (4.4.2-3).",
  ),
  departures: t("Formulas that have two readings", "Формулы, допускающие два прочтения"),
  departureColumns: [
    { id: "formula", label: t("Formula", "Формула") },
    { id: "letter", label: t("As printed", "Напечатано") },
    { id: "mechanics", label: t("By mechanics", "По законам механики") },
    { id: "reason", label: t("Reason", "Основание") },
  ],
  utilisations: t("Utilisation under both readings", "Коэффициенты использования в двух прочтениях"),
  utilisationColumns: [
    { id: "regime", label: t("Calculation", "Расчёт") },
    { id: "check", label: t("Check", "Проверка") },
    { id: "mechanics", label: t("By mechanics", "По законам механики") },
    { id: "letter", label: t("To the letter", "Буквально") },
  ],
  pass: t("all checks are met", "все условия выполнены"),
  fail: t("NOT all checks are met", "выполнены НЕ все условия"),
  failedCheck: t(
    "{name} ({id}: {own} by mechanics, {printed} to the letter)",
    "{name} ({id}: {own} по законам механики, {printed} буквально)",
  ),
  letterFails: t(
    "The shaft does not meet Р.008-2004 as printed. These checks pass only by mechanics: {checks}.",
    "Вал не удовлетворяет Р.008-2004 в буквальном прочтении. Только по законам механики выполнены условия: {checks}.",
  ),
};

export const departures = [
  [
    "(3.3.3-3)",
    t("The offset over the bore's diameter", "Эксцентриситет отнесён к диаметру отверстия"),
    t("The offset over the neck's diameter", "Эксцентриситет отнесён к диаметру шейки"),
    t(
      "Only this comes within about 1 % of the starting stresses of the document's own example",
      "Только так пусковые напряжения сходятся с примером самого документа с расхождением около 1 %",
    ),
  ],
  [
    "(3.3.6), (3.4.4-1), (3.5.8)",
    t(
      "The running torque holds the throw's own, which is then added again",
      "Набегающий момент включает момент самого колена, и тот прибавляется ещё раз",
    ),
    t("The torque that arrives from the throws in front", "Момент, приходящий от предыдущих колен"),
    t("The equilibrium of the throw, and formula (3.4.5)", "Равновесие колена и формула (3.4.5)"),
  ],
  [
    "(4.4.11-11)",
    t("The difference L − L*, in metres", "Разность L − L* в метрах"),
    t("The ratio L/L*", "Отношение L/L*"),
    t("The stated range of 0 to 1, and the value 1 at L = L*", "Указанная область от 0 до 1 и значение 1 при L = L*"),
  ],
  [
    "(4.4.2-3), (4.4.5)",
    t(
      "The reaction leaves out the centrifugal forces that the moment has",
      "В реакции нет центробежных сил, которые есть в моменте",
    ),
    t("The reaction holds them", "Реакция включает их"),
    t(
      "One equilibrium must serve both; only mean stresses change",
      "Оба следуют из одного равновесия; меняются только средние напряжения",
    ),
  ],
];

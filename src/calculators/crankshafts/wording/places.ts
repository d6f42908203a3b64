import { t } from "../../../sheet/text.ts";

/** Subscripts of the two necks. */
export const JOURNAL = t("J", "к");
export const PIN = t("P", "ш");

export const READINGS = {
  mechanics: t("by mechanics", "по законам механики"),
  letter: t("to the letter", "буквальное"),
};

export const PLACES = {
  journal: t("Main journal", "Коренная шейка"),
  journalHole: t("Journal oil hole", "Отверстие коренной шейки"),
  journalFillet: t("Journal fillet", "Галтель коренной шейки"),
  webWide: t("Web, wide face", "Щека, широкая сторона"),
  webNarrow: t("Web, narrow face", "Щека, узкая сторона"),
  webCorner: t("Web, corner", "Щека, угол"),
  pin: t("Crankpin", "Шатунная шейка"),
  pinHole: t("Crankpin oil hole", "Отверстие шатунной шейки"),
  pinFillet: t("Crankpin fillet", "Галтель шатунной шейки"),
  pinFlank: t("Crankpin fillet at 90°", "Галтель шатунной шейки под 90°"),
  webJournalSide: t("Web at the journal", "Щека у коренной шейки"),
  webPinSide: t("Web at the crankpin", "Щека у шатунной шейки"),
  "frontWeb.journalSide": t("Front web at the journal", "Передняя щека у коренной шейки"),
  "frontWeb.pinSide": t("Front web at the crankpin", "Передняя щека у шатунной шейки"),
  "rearWeb.journalSide": t("Rear web at the journal", "Задняя щека у коренной шейки"),
  "rearWeb.pinSide": t("Rear web at the crankpin", "Задняя щека у шатунной шейки"),
};

import { say, t } from "../../sheet/text.ts";
import type { Note, Tone } from "../document.ts";

/** What the Word and PDF notes have in common besides their blocks. */

export const COLOURS = { pass: "1B6B34", fail: "B3261E", muted: "555555", rule: "808080", shade: "EFEFEF" } as const;

export const TONES: Readonly<Record<Tone, { readonly line: string; readonly fill: string }>> = {
  pass: { line: COLOURS.pass, fill: "EDF6EF" },
  fail: { line: COLOURS.fail, fill: "FBEDEC" },
  warning: { line: "A86400", fill: "FDF5E4" },
  neutral: { line: COLOURS.rule, fill: "F4F4F4" },
};

const FACTS = {
  organisation: t("Organisation", "Организация"),
  object: t("Object", "Объект"),
  document: t("Document number", "Обозначение"),
  revision: t("Revision", "Изменение"),
  date: t("Date", "Дата"),
};
const SIGNERS = {
  author: t("Prepared by", "Разработал"),
  checker: t("Checked by", "Проверил"),
  approver: t("Approved by", "Утвердил"),
};
const SIGNATURE = t("signature, date", "подпись, дата");

export interface TitleRow {
  readonly label: string;
  readonly value: string;
  /** The hint in a cell left for a signature. */
  readonly signature?: string;
}

/** Shares of the text width: label, value, signature. */
export const TITLE_COLUMNS = [0.22, 0.48, 0.3] as const;

/** The table under the title. With a frame, people sign in the frame's title block. */
export function titleRows({ project, language }: Note): TitleRow[] {
  const facts = (Object.keys(FACTS) as (keyof typeof FACTS)[])
    .filter((key) => project[key])
    .map((key) => ({ label: say(FACTS[key], language), value: project[key] ?? "" }));
  if (project.frame === "eskd") return facts;
  const signers = (Object.keys(SIGNERS) as (keyof typeof SIGNERS)[])
    .filter((key) => key !== "approver" || project.approver)
    .map((key) => ({
      label: say(SIGNERS[key], language),
      value: project[key] ?? "",
      signature: say(SIGNATURE, language),
    }));
  return [...facts, ...signers];
}

/** The words at the foot of a page without a frame: `name`, then `page` 2 `of` 9. */
export function footerWords({ project, title, language }: Note): { name: string; page: string; of: string } {
  const signs = [...[project.document, title].filter(Boolean).join(" · ").replace(/\s+/g, " ")];
  const name = signs.length > 70 ? `${signs.slice(0, 69).join("")}…` : signs.join("");
  return language === "ru" ? { name, page: "Лист ", of: " из " } : { name, page: "Page ", of: " of " };
}

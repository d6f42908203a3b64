import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { isRecord } from "../../input/field.ts";
import { type Basis, Quantity } from "../../sheet/quantity.ts";
import { everyEntry } from "../../sheet/record.ts";
import { fill, type Text, t, uncapitalised } from "../../sheet/text.ts";
import { VERSION } from "../../version.ts";
import { code, groupRow, muted, paragraph, strong } from "../blocks.ts";
import type { Block, Inline, Row } from "../document.ts";
import { toPlain } from "../math/plain.ts";
import { capitalised, clauseText, type Named } from "../naming.ts";
import { WORDS } from "../words.ts";
import { type Chapter, MARKS } from "./chapter.ts";

const HEADING = t("Basis and limits of the calculation", "Обоснование формул и границы расчёта");
const RESTORED = t(
  "The formulas and tables were restored from scanned texts of the documents cited. The program is not certified, and this note does not attest conformity to any standard: whoever signs it answers for the inputs and for the choice of method.",
  "Формулы и таблицы восстановлены по сканированным текстам указанных документов. Программа не сертифицирована, расчёт не является подтверждением соответствия стандарту: за исходные данные и выбор метода отвечает подписавший его.",
);
const MEANINGS: Readonly<Record<Exclude<Basis, "source">, Text>> = {
  example: t("restored, and confirmed by a worked example", "восстановлено и подтверждено примером расчёта"),
  parallel: t("taken from a parallel standard or reference", "принято по аналогичному стандарту или справочнику"),
  derived: t("derived; no printed figure confirms it", "выведено; опубликованными примерами не подтверждено"),
  recalled: t("recalled with no copy at hand; confirm it", "приведено по памяти; требует сверки с первоисточником"),
};
const LEGEND = t(
  "A mark after the clause gives the basis of a formula that is not legible in the source: {marks}.",
  "Пометка после пункта указывает основание формулы, которая не прочитана в источнике непосредственно: {marks}.",
);
const UNCONFIRMED = t(
  "Formulas and values that the source does not confirm",
  "Формулы и значения, не подтверждённые источником",
);
const VALUES = t("Values and checks", "Величины и проверки");
const CONFIRM = t("Confirm before signing.", "Сверьте перед подписанием.");
const RECALLED = t(
  " What is marked {mark} was written from memory, with no copy of the standard at hand. Check it against the standard's text.",
  " Формулы и значения с пометкой {mark} приведены по памяти, без текста стандарта. Их необходимо сверить с первоисточником.",
);
const OMISSIONS = t("What the method assumes or leaves out:", "Допущения метода и то, что он не учитывает:");
const MADE_BY = t(
  "Calculated with Zapas {version}. SHA-256 of the inputs: ",
  "Расчёт выполнен в Zapas {version}. SHA-256 исходных данных: ",
);

function citedEntries({ calculation }: Chapter, basis: Basis): Named[] {
  return everyEntry(calculation.record).filter(
    (entry): entry is Named => "citation" in entry && entry.citation?.basis === basis,
  );
}

/** Explains the marks that the steps carry. */
export function legendBlocks(chapter: Chapter): Block[] {
  const marks = (Object.keys(MEANINGS) as (keyof typeof MEANINGS)[])
    .filter((basis) => citedEntries(chapter, basis).length > 0)
    .map((basis) => `${chapter.say(MARKS[basis])}\u00a0${chapter.say(MEANINGS[basis]).replace(";", ",")}`)
    .join("; ");
  return marks ? [paragraph(muted(chapter.say(fill(LEGEND, { marks }))))] : [];
}

export function basisBlocks(chapter: Chapter): Block[] {
  const { omissions } = chapter.calculation.record;
  const blocks = [chapter.heading(1, HEADING)];
  const rows = (["recalled", "parallel", "derived"] as const).flatMap((basis) => basisRows(chapter, basis));
  if (rows.length > 0)
    blocks.push(chapter.outline.table(UNCONFIRMED, [{ header: WORDS.clause }, { header: VALUES }], rows, [24, 76]));
  if (citedEntries(chapter, "recalled").length > 0) {
    const content = [strong(chapter.say(CONFIRM)), chapter.say(fill(RECALLED, { mark: MARKS.recalled }))];
    blocks.push({ kind: "notice", tone: "warning", content });
  }
  if (omissions.length > 0) {
    blocks.push(paragraph(chapter.say(OMISSIONS)), {
      kind: "list",
      items: omissions.map((text) => [chapter.say(text)]),
    });
  }
  const made = chapter.say(fill(MADE_BY, { version: VERSION }));
  return [...blocks, paragraph(chapter.say(RESTORED)), paragraph(muted(made), code(hashOfInputs(chapter)))];
}

/** A row for each clause. Where the steps are printed, their symbols stand for them, but what is recalled is named. */
function basisRows(chapter: Chapter, basis: keyof typeof MEANINGS): Row[] {
  const byClause = new Map<string, Map<string, Inline[]>>();
  for (const entry of citedEntries(chapter, basis)) {
    const clause = clauseText(entry.citation?.clause ?? "", chapter.language);
    const items = byClause.get(clause) ?? new Map<string, Inline[]>();
    byClause.set(clause, items);
    const isBrief = entry instanceof Quantity && entry.symbol && chapter.detail === "full" && basis !== "recalled";
    const name = isBrief ? toPlain(chapter.symbolOf(entry)) : uncapitalised(chapter.name(entry));
    if (!items.has(name)) items.set(name, isBrief ? chapter.symbolCell(entry, true) : [name]);
  }
  const rows = [...byClause].map(([clause, items]): Row => {
    const names = [...items.values()].flatMap((item, index) => (index > 0 ? ["; ", ...item] : item));
    return { cells: [[clause || "—"], names] };
  });
  const title = `${chapter.say(MARKS[basis])} ${capitalised(chapter.say(MEANINGS[basis]))}`;
  return rows.length > 0 ? [groupRow(title), ...rows] : [];
}

/** Of the case as JSON with its keys in order, and of the files that it names: layout and comments do not count. */
function hashOfInputs({ calculation, inputs }: Chapter): string {
  const ordered = (_: string, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  const files = inputs.flatMap((group) => group.inputs.flatMap(({ table }) => table?.source?.hash ?? []));
  return bytesToHex(sha256(utf8ToBytes([JSON.stringify(calculation.typed, ordered), ...files].join("\n"))));
}

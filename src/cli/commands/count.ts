import { folderHost, STANDARD_INPUT } from "../../node/case-file.ts";
import { refuseIfInput } from "../../node/output-file.ts";
import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { withCase } from "../cases.ts";
import { CHECK_OPTIONS, checkCases } from "../checking.ts";
import { defineCommand, EXIT, type Given, type Options } from "../command.ts";
import { print, save } from "../console.ts";
import { withProgress } from "../progress.ts";

const VALUE = t("VALUE", "ЗНАЧЕНИЕ");

const OPTIONS = {
  column: {
    value: t("NAME", "ИМЯ"),
    help: t(
      "the column's header or number; the last by default",
      "заголовок или номер столбца; по умолчанию последний",
    ),
  },
  quantity: {
    value: ["stress", "force", "moment", "strain"],
    help: t("what the samples are; stress by default", "вид нагрузки; по умолчанию stress"),
  },
  gate: { value: VALUE, help: t("ignore reversals up to this", "не учитывать размахи не больше этого") },
  method: {
    value: ["rainflow", "extrema", "ranges", "crossings"],
    help: t("counting method; rainflow by default", "метод схематизации; по умолчанию rainflow"),
  },
  raw: {
    value: ["f32", "f64"],
    help: t("the input is bare numbers, whatever its name", "на входе двоичные числа, каким бы ни было имя"),
  },
  partial: {
    help: t(
      "count one part of a longer record, and write its state",
      "обработать часть длинной записи и записать её состояние",
    ),
  },
  merge: {
    help: t("join the states of parts, given in time order", "объединить состояния частей, указанные по порядку"),
  },
  ...CHECK_OPTIONS,
} as const satisfies Options;

const NOT_BOTH = t(
  "a run either counts a part or merges parts; keep one",
  "за один запуск часть либо обрабатывают, либо объединяют с другими; оставьте одно",
);
const ONE_RECORD = t(
  "name one record. For a record in several files, count each with --partial and join the states with --merge",
  "укажите одну запись. Если она разбита на файлы, обработайте каждый с --partial и объедините состояния с --merge",
);
const NOT_FOR_A_PART = t(
  "applies to the whole record; give it with --merge",
  "относится ко всей записи; задайте его вместе с --merge",
);
const NOT_FOR_STATES = t(
  "applies to a record; give it with --partial",
  "относится к самой записи; задайте его вместе с --partial",
);
const STATE_IS_JSON = t(
  "a part's state is JSON; name the file like part.json",
  "состояние части записывается в JSON; назовите файл, например, part.json",
);
const NO_WATCHING = t(
  "standard input cannot be watched; name a file",
  "за стандартным вводом нельзя следить; укажите файл",
);

const loadParts = () => import("../../calculators/fatigue/load-record/parts.ts");

async function countPart(typed: Record<string, unknown>, file: string, given: Given<typeof OPTIONS>): Promise<number> {
  for (const name of ["table", "detail", "watch"] as const) if (given[name]) refuse(`--${name}`, NOT_FOR_A_PART);
  if (given.format && given.format !== "json") refuse("--format", NOT_FOR_A_PART);
  for (const path of given.output) {
    if (/\.(html?|docx|pdf|xlsx|csv)$/i.test(path)) refuse(`-o ${path}`, STATE_IS_JSON);
    refuseIfInput(path, [file]);
  }
  const { writePart } = await loadParts();
  const filesRead = new Set<string>();
  const state = await withCase(typed, given.set, filesRead, (settled, host) =>
    withProgress(given.lang, (progress) => writePart(settled, { ...host, progress })),
  );
  if (given.output.length === 0) await print(state);
  for (const path of given.output) await save(path, state, given.lang, filesRead);
  return EXIT.pass;
}

export default defineCommand({
  operands: { usage: t("RECORD | --merge STATE...", "ЗАПИСЬ | --merge СОСТОЯНИЕ..."), min: 1 },
  options: OPTIONS,
  examples: [
    "zapas count record.csv --column strain --gate '5 MPa' -o note.html",
    "zapas count record.npy --set slope=5 --table cycles -o cycles.csv",
    "zcat record.csv.gz | zapas count - --format json",
    "parallel zapas count {} --partial -o {.}.json ::: day-*.csv",
    "zapas count --merge day-*.json",
  ],
  async run(files, given) {
    const { column, quantity, gate, method, raw, partial, merge } = given;
    const [file = ""] = files;
    const chosen = Object.fromEntries(Object.entries({ quantity, column, gate, method }).filter(([, value]) => value));
    if (partial && merge) refuse("--merge", NOT_BOTH);
    if (merge) {
      if (column || raw) refuse(column ? "--column" : "--raw", NOT_FOR_STATES);
      const { options } = await (await loadParts()).readPart(file, folderHost("."));
      return checkCases([{ ...options, calc: "load-record", parts: files, ...chosen }], given);
    }
    if (files.length > 1) refuse("", ONE_RECORD);
    if (given.watch && file === STANDARD_INPUT) refuse("--watch", NO_WATCHING);
    const typed = { calc: "load-record", record: raw ? { file, format: raw } : file, ...chosen };
    return partial ? countPart(typed, file, given) : checkCases([typed], given);
  },
});

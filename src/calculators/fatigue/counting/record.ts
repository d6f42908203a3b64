import { Field, isRecord, type Reading } from "../../../input/field.ts";
import { group } from "../../../input/groups.ts";
import { readNumber } from "../../../input/numbers.ts";
import { choice, table } from "../../../input/schema.ts";
import { isMissing } from "../../../input/tables/cells.ts";
import type { TableShape, TableSource } from "../../../input/tables/columns.ts";
import type { TypedTable } from "../../../input/tables/field.ts";
import { fill, t } from "../../../sheet/text.ts";
import { byLoad, type Load } from "../loads.ts";
import { NO_SAMPLES } from "./scanner.ts";

export interface RecordFile {
  readonly file: string;
  readonly sheet?: string | undefined;
  readonly decimal?: "point" | "comma" | undefined;
  readonly column?: string | undefined;
  readonly unit?: string | undefined;
  readonly format?: "f32" | "f64" | undefined;
}

/** A load history. It is listed as a table is, but a file is not read until it is counted, and is never held. */
export interface LoadRecord {
  readonly field: string;
  readonly unit: string;
  /** A missing sample is NaN. */
  readonly columns: { readonly sample?: Float64Array };
  readonly file?: RecordFile;
  /** Of a file, these are known once it has been read through. */
  length: number;
  source?: TableSource;
}

const RECORD = t("Load record", "Запись процесса нагружения");
const SAMPLE = t("Sample", "Отсчёт");
const NOT_A_RECORD = t(
  "must be a list of samples, or the name of a CSV, XLSX, .f32, .f64 or .npy file",
  "должно быть списком отсчётов или именем файла CSV, XLSX, .f32, .f64 либо .npy",
);
const IN_ROW = t("sample no. {row}: {cause}", "отсчёт № {row}: {cause}");

const formatField = choice(t("Format of bare numbers", "Формат двоичных чисел"), { f32: "float32", f64: "float64" })
  .optional()
  .help(t("For a file without the ending .f32 or .f64.", "Для файла без расширения .f32 или .f64."));

function readSamples(raw: readonly unknown[], unit: string, path: string, reading: Reading) {
  const samples = new Float64Array(raw.length);
  for (let row = 0; row < raw.length; row++) {
    const entry = raw[row];
    const cell = isRecord(entry) && "sample" in entry ? entry.sample : entry;
    const isLost = cell === null || cell === undefined || (typeof cell === "string" && isMissing(cell.trim()));
    const sample = typeof cell === "number" ? cell : isLost ? Number.NaN : readNumber(cell, unit);
    if (typeof sample !== "number") {
      return void reading.objections.add(`${path}.${row + 1}`, fill(IN_ROW, { row: String(row + 1), cause: sample }));
    }
    samples[row] = sample;
  }
  return samples;
}

function fieldFor(load: Load) {
  const columns = { sample: load.field("σ", SAMPLE) };
  const plain = table(RECORD, columns).shape as TableShape;
  const shape = { ...plain, file: { ...plain.file, format: formatField } };
  const fileGroup = group(RECORD, shape.file);
  const { unit } = load;
  type Typed = TypedTable<typeof columns> | Float32Array;
  return new Field<LoadRecord, Typed>(shape, { label: RECORD }, (raw, field, reading) => {
    if (Array.isArray(raw) || raw instanceof Float64Array || raw instanceof Float32Array) {
      if (raw.length === 0) return void reading.objections.add(field, NO_SAMPLES);
      if (raw instanceof Float64Array) return { field, unit, columns: { sample: raw }, length: raw.length };
      const sample = Array.isArray(raw) ? readSamples(raw, unit, field, reading) : new Float64Array(raw);
      return sample && { field, unit, columns: { sample }, length: sample.length };
    }
    const namesFile = isRecord(raw) ? "file" in raw : typeof raw === "string" && raw.trim() !== "";
    if (!namesFile) return void reading.objections.add(field, NOT_A_RECORD);
    const file = fileGroup.read(typeof raw === "string" ? { file: raw } : raw, field, reading) as unknown as RecordFile;
    return { field, unit, columns: {}, file, length: 0 };
  });
}

export const recordField = byLoad(fieldFor).help(
  t(
    "Samples in time order. A file (CSV, XLSX, .f32, .f64, .npy) is streamed, and may have any length.",
    "Отсчёты по порядку. Файл (CSV, XLSX, .f32, .f64, .npy) читается потоком и может иметь любую длину.",
  ),
);

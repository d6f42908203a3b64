import type { Host } from "../../../input/host.ts";
import { refuse } from "../../../sheet/refusal.ts";
import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { CountingInput } from "./fields.ts";
import { PIECE } from "./kernel.ts";
import { scanOptionsOf } from "./plan.ts";
import type { Method } from "./rainflow.ts";
import type { LoadRecord } from "./record.ts";
import { Scanner, type Survey } from "./scanner.ts";

/** So many turning points are kept for the later passes. A longer record is read again. */
const MAX_KEPT = 2 ** 21;

const CHANGED = t(
  "the file changed while it was being read; count it when it is complete",
  "файл изменился во время чтения; повторите расчёт, когда он будет записан полностью",
);
const NO_COLUMNS = t(
  "the samples are in the case, so there is no column; remove it",
  "отсчёты заданы списком, столбцов нет; уберите поле",
);
const EMPTY_ROW = t(
  "{file} has empty rows between its samples, the first on line {line}. They were passed over; if they stand for lost samples, a peak may be missing.",
  "В файле {file} между отсчётами есть пустые строки, первая — строка {line}. Они не учтены; если это пропущенные отсчёты, пик нагрузки мог быть потерян.",
);
const TWO_COLUMNS = t("is also given inside `record`; keep one", "задано также внутри `record`; оставьте одно");

/** The samples in the case's unit, before `scale`. Each array may be used again for the next. A first pass hashes the file. */
export async function* samplesOf(
  record: LoadRecord,
  input: CountingInput,
  host: Host,
  isFirstPass: boolean,
): AsyncGenerator<Float64Array> {
  const { field, unit, file, columns } = record;
  const columnField = field.replace(/[^.]*$/, "column");
  if (!file) {
    if (input.column !== undefined) refuse(columnField, NO_COLUMNS);
    const all = columns.sample ?? new Float64Array(0);
    for (let at = 0; at < all.length; at += 4 * PIECE) yield all.subarray(at, at + 4 * PIECE);
    return;
  }
  if (file.column !== undefined && input.column !== undefined) refuse(columnField, TWO_COLUMNS);
  const { streamRecord } = await import("../../../input/tables/record.ts");
  const column = input.column ?? file.column;
  const request = { ...file, field, unit, fileUnit: file.unit, column, keepMissing: input.missing === "skip" };
  const keepSource = (source: NonNullable<LoadRecord["source"]>) =>
    Object.assign(record, { source, length: source.rows });
  yield* streamRecord(host, request, isFirstPass ? keepSource : undefined);
}

const COLUMN_ASSUMED = t(
  "{file} has several columns, and the last one, {title}, was counted. Name the one that you mean in `column`.",
  "В файле {file} несколько столбцов; обработан последний, {title}. Укажите нужный в поле `column`.",
);

/** Once the record has been read. */
export function warnOfReading(sheet: Sheet, { source }: LoadRecord): void {
  if (source?.gap) sheet.warn("empty-row", fill(EMPTY_ROW, { file: source.name, line: String(source.gap) }));
  if (!source?.column?.isAssumed) return;
  sheet.warn("column-assumed", fill(COLUMN_ASSUMED, { file: source.name, title: source.column.title }));
}

/** A record that has been read once, and whose turning points can be gone through again. */
export class History {
  readonly survey: Survey;
  private readonly record: LoadRecord;
  private readonly input: CountingInput;
  private readonly host: Host;
  private readonly kept: readonly Float64Array[] | undefined;

  private constructor(record: LoadRecord, input: CountingInput, host: Host, survey: Survey, kept?: Float64Array[]) {
    this.record = record;
    this.input = input;
    this.host = host;
    this.survey = survey;
    this.kept = kept;
  }

  static async read(record: LoadRecord, input: CountingInput, host: Host, watch?: (samples: Float64Array) => void) {
    const kept: Float64Array[] = [];
    let count = 0;
    const scanner = new Scanner(scanOptionsOf(input, record.field), (points) => {
      count += points.length;
      if (count <= MAX_KEPT) kept.push(points.slice());
      else kept.length = 0;
    });
    for await (const samples of samplesOf(record, input, host, true)) {
      scanner.push(samples);
      watch?.(samples);
    }
    const survey = scanner.finish();
    return new History(record, input, host, survey, count <= MAX_KEPT ? kept : undefined);
  }

  async feed(method: Method): Promise<void> {
    for await (const _ of this.feeding(method));
  }

  /** Feeds and finishes `method`, and pauses after each stretch so that its output can be taken away. */
  async *feeding(method: Method, withIndices = false): AsyncGenerator<void> {
    const { record, input, kept } = this;
    if (kept && !withIndices) for (const points of kept) method.push(points);
    else {
      const scanner = new Scanner(
        scanOptionsOf(input, record.field),
        (...points) => method.push(...points),
        withIndices,
      );
      for await (const samples of samplesOf(record, input, this.host, false)) yield scanner.push(samples);
      if (JSON.stringify(scanner.finish()) !== JSON.stringify(this.survey)) refuse(record.field, CHANGED);
    }
    yield method.finish();
  }
}

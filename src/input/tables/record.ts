import { Refusal, refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { unitOf } from "../../sheet/units.ts";
import type { Host } from "../host.ts";
import { quote } from "../letters.ts";
import { readUnit } from "../unit-spellings.ts";
import { placed } from "./cells.ts";
import type { TableSource } from "./columns.ts";
import { NO_FILES } from "./field.ts";
import { UNREADABLE } from "./file.ts";
import { isRaw, streamRaw } from "./raw.ts";
import { type ColumnRequest, headOf, streamColumn } from "./stream.ts";

/** Progress is shown from here on. */
const LONG_BYTES = 2 ** 24;

const READING = t("Reading {file}", "Чтение {file}");
const COUNTING = t("Counting {file}", "Обработка {file}");
const BAD_UNIT = t("the unit {unit} does not fit this load", "единица {unit} не подходит к этому виду нагрузки");
const NOT_FOR_RAW = t(
  "a binary file has no sheets and no decimal mark; remove `sheet` and `decimal`",
  "в двоичном файле нет листов и десятичного знака; уберите `sheet` и `decimal`",
);

/** A host that cannot stream gives the file whole. */
async function* bytesOf({ streamFile, readFile }: Host, name: string): AsyncGenerator<Uint8Array> {
  try {
    if (streamFile) yield* streamFile(name);
    else yield readFile ? await readFile(name) : refuse("", NO_FILES);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    refuse("", fill(UNREADABLE, { cause: error instanceof Error ? error.message : String(error) }));
  }
}

function rawScale({ unit, fileUnit, sheet, decimal }: ColumnRequest): number {
  if (sheet !== undefined || decimal !== undefined) refuse("", NOT_FOR_RAW);
  const typed = fileUnit === undefined ? unitOf(unit) : readUnit(fileUnit, unit);
  if (typeof typed === "string") return refuse("", fill(BAD_UNIT, { unit: quote(fileUnit) }));
  return Number((typed.factor / unitOf(unit).factor).toPrecision(15));
}

async function* samplesIn(bytes: AsyncGenerator<Uint8Array>, request: ColumnRequest): AsyncGenerator<Float64Array> {
  const head = await headOf(bytes);
  const name = request.format ? `.${request.format}` : request.file;
  if (!isRaw(name, head)) {
    const all = async function* () {
      yield head;
      yield* bytes;
    };
    return yield* streamColumn(all(), request);
  }
  const scale = rawScale(request);
  for await (const samples of streamRaw(name, head, bytes, request.column)) {
    yield scale === 1 ? samples : samples.map((sample) => sample * scale);
  }
}

/**
 * The samples of a record in any of its formats, in pieces. `onRead` gets the file's size in rows and its hash, which
 * is worked out only for it. A raw file's NaN and infinities come through as they are.
 */
export async function* streamRecord(host: Host, request: ColumnRequest, onRead?: (source: TableSource) => void) {
  const { field, file, sheet } = request;
  const hash = onRead && (await (host.startHash?.() ?? import("@noble/hashes/sha2").then((it) => it.sha256.create())));
  const bytes = (async function* () {
    const stage = fill(onRead ? READING : COUNTING, { file: file === "-" ? "<stdin>" : file });
    let [read, size] = [0, undefined as number | undefined];
    for await (const piece of bytesOf(host, file)) {
      const wasLong = read > LONG_BYTES;
      read += piece.length;
      if (read > LONG_BYTES && !wasLong) size = host.fileSize?.(file);
      if (read > LONG_BYTES && (size || !wasLong)) host.progress?.(stage, size && Math.min(1, read / size));
      hash?.update(piece);
      yield piece;
    }
  })();
  let rows = 0;
  let column: TableSource["column"];
  const onColumn = (found: typeof column) => {
    column = found;
  };
  let gap: number | undefined;
  const onGap = (line: number) => {
    gap ??= line;
  };
  try {
    for await (const samples of samplesIn(bytes, { ...request, onColumn, onGap })) {
      rows += samples.length;
      yield samples;
    }
  } catch (error) {
    throw placed(error, field, file);
  } finally {
    await bytes.return();
  }
  const digits = Array.from(hash?.digest() ?? [], (byte) => byte.toString(16).padStart(2, "0"));
  onRead?.({
    name: file,
    ...(sheet !== undefined && { sheet }),
    ...(column && { column }),
    ...(gap && { gap }),
    rows,
    hash: digits.join(""),
  });
}

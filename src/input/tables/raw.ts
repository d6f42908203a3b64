import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { joinBytes } from "../encoding.ts";
import { quote } from "../letters.ts";

/** Records as bare numbers: `.f32` and `.f64` files, little-endian, and NumPy's `.npy`. */

const NPY = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59];
const MAX_HEADER_BYTES = 65_536;

const BAD_HEADER = t(
  "this is not a NumPy array file, or its header is damaged; save it with numpy.save",
  "это не файл массива NumPy, или его заголовок повреждён; сохраните его через numpy.save",
);
const BAD_TYPE = t(
  "the array holds {type}; save it as float32, float64 or whole numbers",
  "тип элементов массива — {type}; сохраните его как float32, float64 или целые числа",
);
const BAD_SHAPE = t(
  "the array's shape is ({shape}); it must have a row for each sample, and at most {limit} columns",
  "размеры массива — ({shape}); каждому отсчёту должна отвечать строка, а столбцов — не больше {limit}",
);
const WIDER_THAN_LONG = t(
  "the array has more columns than rows ({shape}); transpose it, or give `column` if the rows are the samples",
  "в массиве больше столбцов, чем строк ({shape}); транспонируйте его или задайте `column`, если отсчёты идут по строкам",
);
const BAD_COLUMN = t(
  "there is no column {name}; a binary file's columns are numbered, and this one has {count}",
  "столбца {name} нет; столбцы двоичного файла задаются номером, всего их {count}",
);
const CUT_SHORT = t(
  "its size, {size} bytes of data, does not fit its numbers of {each} bytes each; the file is cut short, or of another type",
  "объём данных ({size} байт) не соответствует числам по {each} байт; файл оборван или имеет другой тип",
);
const IS_TEXT = t(
  "this is text, not binary numbers; give the file the ending .csv",
  "это текст, а не двоичные числа; дайте файлу расширение .csv",
);
const MAX_COLUMNS = 1000;

type Getter = (view: DataView, offset: number, isLittle: boolean) => number;

const GETTERS: Readonly<Record<string, Getter>> = {
  f4: (view, offset, isLittle) => view.getFloat32(offset, isLittle),
  f8: (view, offset, isLittle) => view.getFloat64(offset, isLittle),
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, isLittle) => view.getInt16(offset, isLittle),
  u2: (view, offset, isLittle) => view.getUint16(offset, isLittle),
  i4: (view, offset, isLittle) => view.getInt32(offset, isLittle),
  u4: (view, offset, isLittle) => view.getUint32(offset, isLittle),
  i8: (view, offset, isLittle) => Number(view.getBigInt64(offset, isLittle)),
  u8: (view, offset, isLittle) => Number(view.getBigUint64(offset, isLittle)),
};

/** The samples are the numbers `first`, `first + stride`, … before `end`, of `total` after `start` bytes. */
interface RawLayout {
  readonly type: string;
  readonly isLittle: boolean;
  readonly start: number;
  readonly first: number;
  readonly stride: number;
  readonly end: number;
  readonly total?: number;
}

/** A file is raw by its ending, or a NumPy array by its first bytes. */
export function isRaw(name: string, head: Uint8Array): boolean {
  return /\.(f32|f64|npy)$/i.test(name) || NPY.every((byte, at) => head[at] === byte);
}

function columnOf(column: string | undefined, count: number): number {
  if (column === undefined) return count - 1;
  if (/^[1-9]\d*$/.test(column) && Number(column) <= count) return Number(column) - 1;
  return refuse("", fill(BAD_COLUMN, { name: quote(column), count }));
}

function npyLayout(head: Uint8Array, column: string | undefined): RawLayout {
  if (head.length < 12 || !NPY.every((byte, at) => head[at] === byte)) refuse("", BAD_HEADER);
  const view = new DataView(head.buffer, head.byteOffset);
  const start = head[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  if (start > Math.min(head.length, MAX_HEADER_BYTES)) refuse("", BAD_HEADER);
  const header = new TextDecoder().decode(head.subarray(10, start));
  const shape = /'shape':\s*\(([\d,\sL]*)\)/.exec(header)?.[1];
  const description = /'descr':\s*(?:'([^']*)'|\[)/.exec(header);
  if (shape === undefined || !description) return refuse("", BAD_HEADER);
  const [, described = "named fields"] = description;
  const type = described.replace(/^[<>|=]/, "");
  if (!Object.hasOwn(GETTERS, type)) refuse("", fill(BAD_TYPE, { type: quote(described) }));

  const sizes = (shape.match(/\d+/g) ?? []).map(Number);
  const [rows = 1, columns = 1] = sizes[0] === 1 && column === undefined ? sizes.slice(1) : sizes;
  if (sizes.length > 2 || columns > MAX_COLUMNS) refuse("", fill(BAD_SHAPE, { shape, limit: String(MAX_COLUMNS) }));
  if (columns > rows && rows > 0 && column === undefined) refuse("", fill(WIDER_THAN_LONG, { shape }));
  const index = columnOf(column, columns);
  const common = { type, isLittle: !described.startsWith(">"), start, total: rows * columns };
  return /'fortran_order':\s*True/.test(header)
    ? { ...common, first: index * rows, stride: 1, end: (index + 1) * rows }
    : { ...common, first: index, stride: columns, end: common.total };
}

function layoutOf(name: string, head: Uint8Array, column: string | undefined): RawLayout {
  const bits = /\.f(32|64)$/i.exec(name)?.[1];
  if (!bits || NPY.every((byte, at) => head[at] === byte)) return npyLayout(head, column);
  const text = new TextDecoder().decode(head);
  if (head.length > 8 && /\d\r?\n/.test(text) && !/[^\t\r\n\P{Cc}]|\ufffd/u.test(text)) refuse("", IS_TEXT);
  const first = columnOf(column, 1);
  return { type: `f${Number(bits) / 8}`, isLittle: true, start: 0, first, stride: 1, end: Number.POSITIVE_INFINITY };
}

/** `head` is the file's first `MAX_HEADER_BYTES` or more, and `rest` what follows it. */
export async function* streamRaw(name: string, head: Uint8Array, rest: AsyncIterable<Uint8Array>, column?: string) {
  const { type, isLittle, start, first, stride, end, total } = layoutOf(name, head, column);
  const get = GETTERS[type] as Getter;
  const size = Number(type.slice(1));
  let held = head.subarray(start);
  let [passed, next] = [0, first];
  const take = () => {
    const view = new DataView(held.buffer, held.byteOffset);
    const count = Math.floor(held.length / size);
    const samples = new Float64Array(Math.max(0, Math.ceil((Math.min(passed + count, end) - next) / stride)));
    const [offset, step] = [(next - passed) * size, stride * size];
    for (let at = 0; at < samples.length; at++) samples[at] = get(view, offset + at * step, isLittle);
    next += samples.length * stride;
    passed += count;
    held = new Uint8Array(held.subarray(count * size));
    return samples;
  };
  yield take();
  for await (const piece of rest) {
    held = held.length === 0 ? piece : joinBytes([held, piece]);
    yield take();
  }
  if (held.length > 0 || passed !== (total ?? passed)) {
    refuse("", fill(CUT_SHORT, { size: passed * size + held.length, each: size }));
  }
}

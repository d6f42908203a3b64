import { MAX_LINE_LENGTH } from "./lines.ts";
import type { ColumnReader } from "./stream.ts";

/**
 * Reads rows of plain numbers straight from their bytes, some thirty times faster than as text. Any line that is
 * not plainly such a row goes to the general reader, so this file decides nothing and refuses nothing.
 */

const [TAB, LF, CR, SPACE, QUOTE, HASH, PLUS, MINUS, SLASH, ZERO] = [9, 10, 13, 32, 34, 35, 43, 45, 47, 48];
const LOWER_E = 101;
/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const EXACT_DIGITS = 15;
const MAX_DIGITS = 30;
const SPLITTER = 2 ** 27 + 1;

/** a·b − the rounded product, exactly (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The digits between `from` and `to`, times 10^exponent, rounded as `Number` rounds. For more than a double holds. */
function longNumber(bytes: Uint8Array, from: number, to: number, exponent: number): number {
  let high = 0;
  let low = 0;
  let count = 0;
  for (let at = from; at < to; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit < 0) continue;
    if (count++ < EXACT_DIGITS) high = high * 10 + digit;
    else low = low * 10 + digit;
  }
  const shift = POWERS[Math.max(0, count - EXACT_DIGITS)] as number;
  if (exponent <= 0 && exponent > -POWERS.length && count <= EXACT_DIGITS + 7) {
    const divisor = POWERS[-exponent] as number;
    const whole = high * shift;
    const quotient = (whole + low) / divisor;
    const back = quotient * divisor;
    const rest = whole - back + (productError(high, shift, whole) + low) - productError(quotient, divisor, back);
    const [correction, doubt] = [rest / divisor, quotient * 2 ** -80];
    // Next to a tie the correction's own rounding could decide it.
    if (quotient + (correction - doubt) === quotient + (correction + doubt)) return quotient + correction;
  }
  let digits = "";
  for (let at = from; at < to; at++) if ((bytes[at] as number) >= ZERO) digits += (bytes[at] as number) - ZERO;
  return Number(`${digits}e${exponent}`);
}

export class PlainRows {
  /** Lines read so far. */
  line: number;
  private readonly reader: ColumnReader;
  private readonly decode: (bytes: Uint8Array, from: number, to: number) => string;
  /** 1 for each byte that a cell of another column may hold. */
  private readonly ordinary = new Uint8Array(256);
  private readonly separator: number;
  private samples = new Float64Array(0);
  private count = 0;
  /** Where the last plain row starts. */
  private lastRow = 0;

  constructor(reader: ColumnReader, line: number, decode: PlainRows["decode"]) {
    const { separator } = reader.layout;
    this.reader = reader;
    this.line = line;
    this.decode = decode;
    this.separator = separator ? separator.charCodeAt(0) : -1;
    this.ordinary.fill(1, SPACE, 127);
    // Among blanks, a bracket or a comma after a letter joins two words into one cell.
    const special = separator === " " ? " [(" : (separator ?? "");
    for (const byte of [QUOTE, ...new TextEncoder().encode(special)]) this.ordinary[byte] = 0;
  }

  /** `bytes` are whole lines, each with its end. The result is used again by the next call. */
  read(bytes: Uint8Array): Float64Array {
    const { reader } = this;
    if (this.samples.length < bytes.length) this.samples = new Float64Array(bytes.length);
    this.count = 0;
    const endOfLine = (from: number) => {
      let end = from;
      while (bytes[end] !== LF && bytes[end] !== CR) end++;
      return end;
    };
    for (let at = 0; at < bytes.length; ) {
      const start = at;
      if (this.line >= reader.layout.firstLine && !reader.isInsideQuotes) at = this.readPlain(bytes, at);
      // The general reader must see whichever row turns out to be the file's last: it may be a row of totals.
      if (at > start) reader.readLine(this.decode(bytes, this.lastRow, endOfLine(this.lastRow)), this.line);
      if (at === bytes.length) break;
      const end = endOfLine(at);
      const sample = reader.readLine(this.decode(bytes, at, end), ++this.line);
      if (sample !== undefined) this.samples[this.count++] = sample;
      at = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    }
    return this.samples.subarray(0, this.count);
  }

  /** Takes rows while they are plain, and gives the start of the first that is not. */
  private readPlain(bytes: Uint8Array, from: number): number {
    const { samples, ordinary, separator } = this;
    const { index, scale, layout } = this.reader;
    const typedMark = this.reader.mark?.charCodeAt(0) ?? -1;
    const mark = typedMark === separator ? -1 : typedMark;
    const lastColumn = layout.width - 1;
    const isAligned = separator === SPACE;
    let { count, lastRow } = this;
    let start = from;

    rows: while (start < bytes.length) {
      let at = start;
      let byte = bytes[at] as number;
      let value = 0;
      while (byte === SPACE) byte = bytes[++at] as number;
      if (byte === HASH || byte === SLASH) break;
      for (let column = 0; ; column++) {
        if (column !== index) {
          const first = at;
          while (ordinary[byte] === 1) byte = bytes[++at] as number;
          if (isAligned && (at === first || ((bytes[at - 1] as number) - ZERO) >>> 0 > 9)) break rows;
        } else {
          while (byte === SPACE) byte = bytes[++at] as number;
          const isNegative = +(byte === MINUS);
          at += isNegative | +(byte === PLUS);
          const first = at;
          let digit = (bytes[at] as number) - ZERO;
          for (; digit >>> 0 <= 9; digit = (bytes[++at] as number) - ZERO) value = value * 10 + digit;
          let digits = at - first;
          let exponent = 0;
          if (digits === 0) break rows;
          if (digit + ZERO === mark) {
            const point = ++at;
            digit = (bytes[at] as number) - ZERO;
            for (; digit >>> 0 <= 9; digit = (bytes[++at] as number) - ZERO) value = value * 10 + digit;
            if (at === point) break rows;
            digits += at - point;
            exponent = point - at;
          }
          const last = at;
          byte = digit + ZERO;
          if ((byte | 32) === LOWER_E && typedMark >= 0) {
            const sign = bytes[++at];
            if (sign === MINUS || sign === PLUS) at++;
            let power = (bytes[at] as number) - ZERO;
            if (power >>> 0 > 9) break rows;
            digit = (bytes[++at] as number) - ZERO;
            if (digit >>> 0 <= 9) {
              power = power * 10 + digit;
              at++;
            }
            exponent += sign === MINUS ? -power : power;
            byte = bytes[at] as number;
          }
          if (digits > MAX_DIGITS) break rows;
          if (digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length)
            value = longNumber(bytes, first, last, exponent);
          else value = exponent < 0 ? value / (POWERS[-exponent] as number) : value * (POWERS[exponent] as number);
          value *= 1 - 2 * isNegative;
          if (!isAligned) while (byte === SPACE) byte = bytes[++at] as number;
        }
        if (column === lastColumn) break;
        if (byte !== separator && !(isAligned && byte === TAB)) break rows;
        byte = bytes[++at] as number;
        if (isAligned) while (byte === SPACE || byte === TAB) byte = bytes[++at] as number;
      }
      if (byte === separator) byte = bytes[++at] as number;
      if ((byte !== LF && byte !== CR) || at - start > MAX_LINE_LENGTH) break;
      samples[count++] = value * scale + 0;
      lastRow = start;
      start = at + (byte === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? 2 : 1);
    }
    this.line += count - this.count;
    this.count = count;
    this.lastRow = lastRow;
    return start;
  }
}

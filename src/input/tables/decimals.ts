import { fill, type Text, t } from "../../sheet/text.ts";
import { quote } from "../letters.ts";
import { readNumber } from "../numbers.ts";
import { type Cell, faultOf, type Row } from "./cells.ts";

export type Mark = "." | ",";

const AMBIGUOUS = t(
  "{text} is ambiguous: the mark may set apart thousands or decimals, and the rest of the column does not tell; give `decimal: comma` or `decimal: point` beside `file`, or save the numbers without thousands separators",
  "{text} неоднозначно: знак может отделять тысячи или дробную часть, и по столбцу этого не понять; задайте `decimal: comma` или `decimal: point` рядом с `file` либо сохраните числа без разделителя разрядов",
);
const MIXED = t(
  '{text} does not fit this column, whose decimal mark is "{mark}"; use one mark throughout',
  "{text} не подходит к столбцу, где десятичный знак — «{mark}»; используйте один и тот же знак",
);
const NOT_A_NUMBER = t("{text} is not a number", "{text} — не число");
const DATE = t(
  "{text} looks like a date, not a number; a spreadsheet may have turned the number into one",
  "{text} похоже на дату, а не на число; возможно, число изменил редактор таблиц",
);

const PLAIN = {
  ".": /^[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,2})?$/,
  ",": /^[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d{1,2})?$/,
  none: /^[-+]?\d+$/,
};
const PARTS = /^([-+−–‒—]?\s?)([.,]?\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*)(.*)$/s;
const DATE_FORM =
  /^\d{1,4}([-./])\d{1,2}\1\d{2,4}\b|^\d{1,2}[-. ](?:янв|фев|мар|апр|ма[йя]|ию[нл]|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)/i;
const MAX_LENGTH = 100;

const other = (mark: Mark): Mark => (mark === "." ? "," : ".");

/** What a number shows of its decimal mark. In `1,250` the mark is `unsure`; `1,250.5` has `thousands` too. */
interface Clue {
  readonly mark: Mark;
  readonly kind: "sure" | "unsure" | "thousands";
}

function clueOf(digits: string, rest: string): Clue | undefined {
  if (!/^[eEеЕ][-+−]?\d/.test(rest)) {
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return { mark: digits.at(-4) as Mark, kind: "unsure" };
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return { mark: ".", kind: "thousands" };
    if (/^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(digits)) return { mark: ",", kind: "thousands" };
  }
  const mark = /^[^.,]*([.,])[^.,]*$/.exec(digits)?.[1] as Mark | undefined;
  return mark && { mark, kind: "sure" };
}

function clueIn(cell: Cell): Clue | undefined {
  const [, , digits, rest = ""] = (typeof cell === "string" && cell.length <= MAX_LENGTH && PARTS.exec(cell)) || [];
  return digits === undefined ? undefined : clueOf(digits, rest);
}

export interface NumberFormat {
  readonly index: number;
  readonly unit: string;
  /** From the file's unit to `unit`. */
  readonly convert: (value: number) => number;
  /** The mark that the case states. */
  readonly mark: Mark | undefined;
  /** Semicolons, or a Russian header: the file comes from where the comma is the decimal mark. */
  readonly favoursComma: boolean;
  /** The data rows, for a look ahead when a cell such as `1,250` comes before any that tells. */
  readonly rows: () => Iterable<Row>;
}

/** Reads the numbers of one column, all with one decimal mark. */
export class NumberReader {
  /** `undefined` while only whole numbers have been read. */
  mark: Mark | undefined;
  private hasThousands: boolean;
  private hasLookedAhead = false;
  private readonly format: NumberFormat;

  constructor(format: NumberFormat) {
    this.format = format;
    this.mark = format.mark;
    this.hasThousands = format.mark !== undefined;
  }

  read(cell: Cell): number | Text {
    if (typeof cell === "number") return this.format.convert(cell);
    if (typeof cell === "string" && cell.length <= MAX_LENGTH && PLAIN[this.mark ?? "none"].test(cell)) {
      return this.format.convert(Number(this.mark === "," ? cell.replace(",", ".") : cell));
    }
    return faultOf(cell) ?? this.readWritten(String(cell));
  }

  private readWritten(cell: string): number | Text {
    const text = quote(cell);
    if (DATE_FORM.test(cell)) return fill(DATE, { text });
    const [, sign, digits, rest = ""] = (cell.length <= MAX_LENGTH && PARTS.exec(cell)) || [];
    if (digits === undefined) return fill(NOT_A_NUMBER, { text });
    const clue = clueOf(digits, rest);
    if (clue?.kind === "unsure") {
      if (this.mark !== clue.mark && !this.hasThousands && !this.hasLookedAhead) this.lookAhead(clue.mark);
      if (this.mark !== clue.mark && !this.hasThousands) return fill(AMBIGUOUS, { text });
    } else if (clue) {
      this.mark ??= clue.mark;
      if (this.mark !== clue.mark) return fill(MIXED, { text, mark: this.mark });
      this.hasThousands ||= clue.kind === "thousands";
    } else if (/[.,]/.test(digits)) return fill(NOT_A_NUMBER, { text });

    const mark = this.mark ?? ".";
    const plain = `${sign}${digits.replaceAll(other(mark), "").replace(mark, ".").replaceAll("’", "'")}${rest}`;
    const bare = readNumber(plain, "");
    const hasUnit = typeof bare !== "number" || /[^-+−\d\s^()eEеЕ·*×xх⋅⁻⁺⁰¹²³⁴-⁹]/.test(rest);
    return hasUnit ? readNumber(plain, this.format.unit) : this.format.convert(bare);
  }

  /** A mark sets thousands apart only where the column itself proves it: a wrong guess is a factor of 1000. */
  private lookAhead(seen: Mark): void {
    this.hasLookedAhead = true;
    const { index, rows, favoursComma } = this.format;
    const elsewhere = new Set<Mark>();
    let isContested = this.mark !== undefined;
    for (const { cells } of rows()) {
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at] ?? "";
        const clue = at === index || elsewhere.size < 2 ? clueIn(cell) : undefined;
        if (!clue) continue;
        if (at !== index) {
          if (clue.kind !== "unsure") elsewhere.add(clue.mark);
        } else if (clue.kind === "thousands" || (clue.kind === "sure" && clue.mark === seen)) {
          this.mark ??= clue.mark;
          this.hasThousands = clue.kind === "thousands" && clue.mark === this.mark;
          return;
        } else isContested ||= clue.mark !== seen;
      }
    }
    const isUsual = seen === "." || favoursComma || elsewhere.has(",");
    if (isUsual && !isContested && !elsewhere.has(other(seen))) this.mark = seen;
  }
}

import { useState } from "preact/hooks";
import { isRecord } from "../../input/field.ts";
import { readPasted } from "../../input/tables/paste.ts";
import { unitName } from "../../sheet/units.ts";
import { language, said, tr } from "../state/language.ts";
import { complain, faultText, inform } from "../state/notices.ts";
import type { OpenCase } from "../state/open-case.ts";
import { textsIn } from "../state/opening.ts";
import { Dialog } from "../views/parts.tsx";
import { faultsOf } from "../worker/job.ts";
import { type Place, type ShapeOf, useForm } from "./place.ts";

/** More cells than this would make every keystroke slow, so they are kept as a file beside the case. */
const MAX_INLINE_CELLS = 2000;

type Decimal = "point" | "comma" | undefined;

export function fileNameOf(raw: unknown): string | undefined {
  const name = isRecord(raw) ? raw.file : raw;
  return typeof name === "string" && name.trim() !== "" ? name.trim() : undefined;
}

/** A name that no other field uses, and no step of the undo history. */
function freeName(open: OpenCase, wanted: string): string {
  const taken = new Set([...textsIn(open.parsed.peek().typed), ...(open.files.peek() ?? []).map(({ name }) => name)]);
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = wanted.replace(/(\.\w+)?$/, `-${copy}$1`);
  return name;
}

/** The file that the field already names keeps its path and its settings; another starts afresh. */
export function takeFile(open: OpenCase, place: Place, file: File): void {
  const named = fileNameOf(place.raw);
  const isSame = named?.split(/[\\/]/).at(-1) === file.name;
  const isUsed = textsIn(open.parsed.peek().typed).includes(file.name);
  const name = named !== undefined && isSame ? named : isUsed ? freeName(open, file.name) : file.name;
  open.attach(name, file);
  if (!isSame) place.set(name);
}

/** Replaces the table, or gives the reason why not. */
export function pasteTable(open: OpenCase, place: Place, shape: ShapeOf<"table">, text: string, decimal?: Decimal) {
  try {
    if (text.split(/[\t\n]/, MAX_INLINE_CELLS + 1).length > MAX_INLINE_CELLS) {
      const file = freeName(open, `${place.path}.txt`);
      open.attach(file, new Blob([text]));
      place.set(decimal ? { file, decimal } : file);
      const en = "The table is long, so it is kept as the file {file}. Download it to use the case elsewhere.";
      inform(tr(en, "Таблица длинная и хранится как файл {file}. Скачайте его, чтобы перенести расчёт.", { file }));
      return undefined;
    }
    const { rows, unread } = readPasted(text, shape, decimal);
    place.set(rows);
    const done = tr("The table is replaced. Rows: {rows}.", "Таблица заменена. Строк: {rows}.", { rows: rows.length });
    if (unread.length === 0) inform(done);
    else complain(`${done} ${tr("Columns not used: {unread}.", "Не использованы столбцы: {unread}.", { unread })}`);
    return undefined;
  } catch (error) {
    return faultsOf(error, language.peek()).map(faultText).join("\n");
  }
}

interface Props {
  readonly place: Place;
  readonly shape: ShapeOf<"table">;
  readonly initial: string;
  onClose(): void;
}

export function PasteDialog({ place, shape, initial, onClose }: Props) {
  const { open } = useForm();
  const [text, setText] = useState(initial);
  const [decimal, setDecimal] = useState<Decimal>(undefined);
  const [fault, setFault] = useState<string | undefined>(undefined);
  const columns = Object.values(shape.columns).map(({ traits, shape: column }) =>
    [said(traits.label), column.kind === "quantity" && unitName(column.unit, language.value)]
      .filter(Boolean)
      .join(", "),
  );

  function replace() {
    const reason = pasteTable(open, place, shape, text, decimal);
    if (reason === undefined) onClose();
    else setFault(reason);
  }

  return (
    <Dialog title={place.label} onClose={onClose}>
      <label class="stacked">
        {tr(
          "Paste cells from a spreadsheet. Without a header row, the columns are: {columns}.",
          "Вставьте ячейки из электронной таблицы. Без строки заголовков столбцы таковы: {columns}.",
          { columns: columns.join("; ") },
        )}
        <textarea
          rows={12}
          spellcheck={false}
          autofocus
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
      <div class="dialog-actions">
        <label class="inline">
          {tr("Decimal mark", "Десятичный знак")}
          <select
            value={decimal ?? ""}
            onChange={(event) => setDecimal((event.currentTarget.value || undefined) as Decimal)}
          >
            <option value="">{tr("detect", "определить")}</option>
            <option value="point">{tr("point", "точка")}</option>
            <option value="comma">{tr("comma", "запятая")}</option>
          </select>
        </label>
        <button type="button" class="button primary" disabled={text.trim() === ""} onClick={replace}>
          {tr("Replace the table", "Заменить таблицу")}
        </button>
      </div>
    </Dialog>
  );
}

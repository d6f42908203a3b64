import { useState } from "preact/hooks";
import { type AnyField, isRecord } from "../../input/field.ts";
import { symbolParts } from "../../note/symbols.ts";
import { unitName } from "../../sheet/units.ts";
import { download } from "../state/downloads.ts";
import { language, said, tr } from "../state/language.ts";
import { chooseFiles, isCaseFile } from "../state/opening.ts";
import { Icon, IconButton, MathSymbol } from "../views/parts.tsx";
import { Members } from "./group.tsx";
import { Cell, EntryFaults } from "./list.tsx";
import { usePages } from "./pages.tsx";
import { focusSoon, helpOf, itemsOf, join, membersOf, type Place, type ShapeOf, setItem, useForm } from "./place.ts";
import { fileNameOf, PasteDialog, pasteTable, takeFile } from "./table-input.tsx";
import { cellsOf, withCell } from "./table-rows.ts";

const ROWS_PER_PAGE = 12;

interface Props {
  readonly place: Place;
  readonly shape: ShapeOf<"table">;
}

function Heading({ column }: { column: AnyField }) {
  const { shape, traits } = column;
  const { symbols } = useForm();
  return (
    <th scope="col" title={helpOf(column)}>
      {said(traits.label)}
      {shape.kind === "quantity" && (
        <span class="column-unit">
          <MathSymbol parts={symbolParts(shape, language.value, symbols)} />
          {shape.symbol && shape.unit && ", "}
          {unitName(shape.unit, language.value)}
        </span>
      )}
    </th>
  );
}

function Grid({ place, shape, shown }: Props & { shown: readonly number[] }) {
  const { open } = useForm();
  const rows = itemsOf(place);
  const keys = Object.keys(shape.columns);
  const cellAt = (at: number, key: string, field: AnyField): Place => {
    const [row, rowPath] = [rows[at], join(place.path, at + 1)];
    return {
      path: join(rowPath, key),
      ...(key === keys[0] && { alias: rowPath }),
      field,
      label: tr("{label}, row {row}", "{label}, строка {row}", { label: field.traits.label, row: at + 1 }),
      help: helpOf(field, shape.columns),
      raw: cellsOf(row, keys)[key],
      fallback: field.traits.default,
      read: undefined,
      set(value, isTyping) {
        if (Array.isArray(place.raw) && isRecord(row) && !key.includes("."))
          open.set(join(rowPath, key), value, isTyping);
        else setItem(open, place, at, withCell(row, keys, key, value), isTyping);
      },
    };
  };
  return (
    <div class="grid-frame">
      <table class="grid" aria-label={place.label} style={{ "--columns": keys.length }}>
        <thead>
          <tr>
            <td />
            {Object.entries(shape.columns).map(([key, column]) => (
              <Heading key={key} column={column} />
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {shown.map((at) => (
            <tr key={at} data-path={join(place.path, at + 1)}>
              <th scope="row" class="ordinal">
                {at + 1}
              </th>
              {Object.entries(shape.columns).map(([key, column]) => (
                <td key={key}>
                  <Cell place={cellAt(at, key, column)} isCell />
                </td>
              ))}
              <td class="row-end">
                <IconButton
                  icon="close"
                  label={tr("Remove row {row}", "Убрать строку {row}", { row: at + 1 })}
                  onClick={() => setItem(open, place, at, undefined)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function sizeText(bytes: number): string {
  const [size, en, ru] =
    bytes < 1e6 ? [Math.ceil(bytes / 1e3), "kB", "кБ"] : [Math.round(bytes / 1e5) / 10, "MB", "МБ"];
  return `${said(size)} ${tr(en, ru)}`;
}

function NamedFile({ place, shape, name }: Props & { name: string }) {
  const { open } = useForm();
  const file = open.files.value?.find((known) => known.name === name);
  const fields = Object.fromEntries(Object.entries(shape.file).map(([key, field]) => [key, field.rare()]));
  return (
    <>
      <div class={`attached${file ? "" : " is-missing"}`}>
        <Icon name="file" />
        <span class="attached-name">{name}</span>
        <span>{file ? sizeText(file.blob.size) : tr("not in the app", "нет в приложении")}</span>
        {file && (
          <IconButton
            icon="download"
            label={tr("Download {name}", "Скачать {name}", { name })}
            onClick={() => download(name, file.blob)}
          />
        )}
      </div>
      <Members
        place={{ ...place, read: membersOf(place.raw, "file") }}
        shape={{ kind: "group", fields, shorthand: "file" }}
        except={["file"]}
      />
    </>
  );
}

/** Rows typed in a grid, pasted from a spreadsheet, or read from a file. */
export function Table({ place, shape }: Props) {
  const { open } = useForm();
  const [pasted, setPasted] = useState<string | undefined>(undefined);
  const rows = itemsOf(place);
  const { shown, pager, showLast } = usePages(rows.length, ROWS_PER_PAGE);
  const name = fileNameOf(place.raw);

  function add() {
    const [last] = rows.slice(-1);
    setItem(open, place, rows.length, Array.isArray(last) ? [] : Object.keys(shape.columns).length === 1 ? "" : {});
    showLast();
    focusSoon(join(place.path, rows.length + 1));
  }

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData("text") ?? "";
    if (pasted !== undefined || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    // In the first row it is meant as the whole table. Lower down, the dialog asks.
    const row = (event.target as Element).closest("tr")?.dataset.path ?? join(place.path, 1);
    if (row !== join(place.path, 1) || pasteTable(open, place, shape, text) !== undefined) setPasted(text);
  }

  function onDrop(event: DragEvent) {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file || isCaseFile(file)) return;
    event.preventDefault();
    takeFile(open, place, file);
  }

  async function choose() {
    const [file] = await chooseFiles();
    if (file) takeFile(open, place, file);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the buttons below do the same by keyboard
    <div class="table-field" onPaste={onPaste} onDrop={onDrop}>
      {name !== undefined && <NamedFile place={place} shape={shape} name={name} />}
      {rows.length > 0 && <Grid place={place} shape={shape} shown={shown} />}
      {name === undefined && <EntryFaults place={place} />}
      <div class="offers">
        {name === undefined && (
          <button type="button" class="offer" disabled={rows.length >= shape.maxRows} onClick={add}>
            <Icon name="plus" />
            {tr("Row", "Строка")}
          </button>
        )}
        <button type="button" class="offer" onClick={() => setPasted("")}>
          <Icon name="paste" />
          {tr("Paste", "Вставить")}
        </button>
        <button
          type="button"
          class="offer"
          title={tr("Or drop a CSV or XLSX file here", "Или перетащите сюда файл CSV или XLSX")}
          onClick={choose}
        >
          <Icon name="file" />
          {tr("Choose file", "Выбрать файл")}
        </button>
        {pager}
      </div>
      {pasted !== undefined && (
        <PasteDialog place={place} shape={shape} initial={pasted} onClose={() => setPasted(undefined)} />
      )}
    </div>
  );
}

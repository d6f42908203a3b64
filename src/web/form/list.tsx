import { plainValue } from "../../input/case-text.ts";
import { capitalised } from "../../note/naming.ts";
import { said, tr } from "../state/language.ts";
import { Icon, IconButton } from "../views/parts.tsx";
import { Control } from "./controls.tsx";
import { blankOf, FieldView, isScalar } from "./field.tsx";
import { usePages } from "./pages.tsx";
import { fieldIn, focusSoon, isWithin, itemsOf, join, type Place, type ShapeOf, setItem, useForm } from "./place.ts";
import { useFocus } from "./row.tsx";

const VALUES_PER_PAGE = 48;
const PARTS_PER_PAGE = 16;

export function Cell({ place, isCell = false }: { place: Place; isCell?: boolean }) {
  return (
    <div class="cell" {...useFocus(place)}>
      <Control place={place} isUnlabelled isCell={isCell} />
    </div>
  );
}

/** The faults of entries that have no room for their own. */
export function EntryFaults({ place }: { place: Place }) {
  const inside = [...useForm().faults].filter(([path]) => path !== place.path && isWithin(path, place.path));
  return inside.slice(0, 5).map(([path, message]) => (
    <p class="fault" key={path}>
      {tr("No. {entry}", "№ {entry}", { entry: path.slice(place.path.length + 1).replace(".", ", ") })}:{" "}
      {capitalised(message)}
    </p>
  ));
}

export function List({ place, shape }: { place: Place; shape: ShapeOf<"list"> }) {
  const { open, top } = useForm();
  const items = itemsOf(place);
  const isPlain = isScalar(shape.item);
  const { shown, pager, showLast } = usePages(items.length, isPlain ? VALUES_PER_PAGE : PARTS_PER_PAGE);
  const entry = (at: number): Place => ({
    path: join(place.path, at + 1),
    field: fieldIn(shape.item, top),
    ...(isPlain && { help: place.help }),
    label: `${isPlain ? place.label : said(shape.item.traits.label)} ${at + 1}`,
    raw: Array.isArray(place.raw) ? items[at] : undefined,
    fallback: Array.isArray(place.raw) ? undefined : items[at],
    read: Array.isArray(place.read) ? place.read[at] : undefined,
    set: (value, isTyping) => setItem(open, place, at, value ?? "", isTyping),
  });
  const remover = (at: number) => (
    <IconButton
      icon="close"
      label={tr("Remove: {label}", "Убрать: {label}", { label: entry(at).label })}
      onClick={() => setItem(open, place, at, undefined)}
    />
  );

  function add() {
    setItem(open, place, items.length, blankOf(shape.item));
    showLast();
    focusSoon(join(place.path, items.length + 1));
  }

  /** A column or a row from a spreadsheet fills the list from the entry that it is pasted in. */
  function paste(event: ClipboardEvent, at: number) {
    const cells = (event.clipboardData?.getData("text") ?? "").trim().split(/\r?\n|\t/);
    if (cells.length < 2) return;
    event.preventDefault();
    place.set(items.toSpliced(at, cells.length, ...cells.map((cell) => plainValue(cell.trim()) ?? "")));
  }

  return (
    <>
      {isPlain ? (
        <div class="entries">
          {shown.map((at) => (
            <div class="entry" key={at} onPaste={(event) => paste(event, at)}>
              <span class="ordinal">{at + 1}</span>
              <Cell place={entry(at)} />
              {remover(at)}
            </div>
          ))}
        </div>
      ) : (
        shown.map((at) => <FieldView key={at} place={entry(at)} actions={remover(at)} />)
      )}
      {isPlain && <EntryFaults place={place} />}
      <div class="offers">
        <button type="button" class="offer" disabled={items.length >= shape.max} onClick={add}>
          <Icon name="plus" />
          {isPlain ? tr("Value", "Значение") : said(shape.item.traits.label)}
        </button>
        {pager}
      </div>
    </>
  );
}

import { say, t, type Words } from "../../sheet/text.ts";
import type { Note } from "../document.ts";
import { lineCount, POINTS_PER_MM } from "./measure.ts";

/** The frame and title blocks of ГОСТ 2.104 on an A4 sheet. Lengths are in mm. */

export const FRAME = { left: 20, top: 5, width: 185, height: 287 } as const;
export const THICK_LINE = 0.5;
export const THIN_LINE = 0.2;
export const FRAME_CELL_PADDING = 0.5;
export const FRAME_LINE_SPACING = 1.15;

export interface FrameCell {
  /** From the block's top left corner. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly text: string;
  /** In points. */
  readonly size: number;
  /** A number that the writer puts in. */
  readonly field?: "sheet" | "sheets";
  readonly left?: boolean;
  /** The line between two rows of changes or of names is thin. */
  readonly thinTop?: boolean;
  readonly thinBottom?: boolean;
}

export interface Form {
  readonly height: number;
  readonly cells: readonly FrameCell[];
}

const SMALLEST_SIZE = 5;
const LABEL_SIZE = 8;
const CHANGE_COLUMNS = [
  [0, 7, t("Rev.", "Изм.")],
  [7, 10, t("Sheet", "Лист")],
  [17, 23, t("Doc. No.", "№ докум.")],
  [40, 15, t("Sign.", "Подп.")],
  [55, 10, t("Date", "Дата")],
] as const;
const SHEET = t("Sheet", "Лист");
/** From the bottom of the frame upwards. */
const FILING_BOXES = [
  [25, t("Orig. inv. No.", "Инв. № подл.")],
  [35, t("Sign. and date", "Подп. и дата")],
  [25, t("Repl. inv. No.", "Взам. инв. №")],
  [25, t("Dupl. inv. No.", "Инв. № дубл.")],
  [35, t("Sign. and date", "Подп. и дата")],
] as const;

/** A cell never grows: its text is set smaller, and at the smallest size is cut short. */
function fit(words: string, width: number, height: number, largest: number): { text: string; size: number } {
  const fits = (text: string, size: number) => {
    const ems = ((width - 2 * FRAME_CELL_PADDING) * POINTS_PER_MM) / size;
    const lines = text.split("\n").reduce((sum, line) => sum + lineCount(line, ems), 0);
    return lines * size * FRAME_LINE_SPACING <= (height - THICK_LINE) * POINTS_PER_MM;
  };
  for (let size = largest; size >= SMALLEST_SIZE; size -= 0.5) if (fits(words, size)) return { text: words, size };
  const signs = [...words].slice(0, 1500);
  while (signs.length > 0 && !fits(`${signs.join("")}…`, SMALLEST_SIZE)) signs.length -= Math.ceil(signs.length / 50);
  return { text: `${signs.join("")}…`, size: SMALLEST_SIZE };
}

/** Form 2 for the first sheet and form 2а for the rest. */
export function titleForms({ project, title, subtitle, language }: Note): { first: Form; rest: Form } {
  const cell = (
    [x, y, width, height]: readonly [number, number, number, number],
    words: Words = "",
    size = LABEL_SIZE,
    more: Partial<FrameCell> = {},
  ): FrameCell => ({ x, y, width, height, ...fit(say(words, language), width, height, size), ...more });
  const line = (text = "") => text.replace(/\s+/g, " ").trim();

  const changes = CHANGE_COLUMNS.flatMap(([x, width, label]) => [
    cell([x, 0, width, 5], "", LABEL_SIZE, { thinBottom: true }),
    cell([x, 5, width, 5], x === 0 ? line(project.revision) : "", LABEL_SIZE, { thinTop: true }),
    cell([x, 10, width, 5], label, 7.5),
  ]);
  const signers = (
    [
      [t("Prepared", "Разраб."), project.author],
      [t("Checked", "Пров."), project.checker],
      ["", ""],
      [t("Std. check", "Н. контр."), ""],
      [t("Approved", "Утв."), project.approver],
    ] as const
  ).flatMap(([role, name], row) => {
    const y = 15 + 5 * row;
    const lines = { thinTop: row > 0, thinBottom: row < 4, left: true };
    return [
      cell([0, y, 17, 5], role, LABEL_SIZE, lines),
      cell([17, y, 23, 5], line(name), LABEL_SIZE, lines),
      cell([40, y, 15, 5], "", LABEL_SIZE, lines),
      cell([55, y, 10, 5], "", LABEL_SIZE, lines),
    ];
  });
  // Box 1: the product's name, then the document's.
  const name = (project.object ? [project.object, title] : [title, subtitle]).map(line).filter(Boolean).join("\n");

  const first = [
    ...changes,
    ...signers,
    cell([65, 0, 120, 15], line(project.document), 16),
    cell([65, 15, 70, 25], name, 11),
    cell([135, 15, 15, 5], t("Stage", "Лит.")),
    cell([150, 15, 15, 5], SHEET),
    cell([165, 15, 20, 5], t("Sheets", "Листов")),
    ...[135, 140, 145].map((x) => cell([x, 20, 5, 5])),
    cell([150, 20, 15, 5], "", 9, { field: "sheet" }),
    cell([165, 20, 20, 5], "", 9, { field: "sheets" }),
    cell([135, 25, 50, 15], line(project.organisation), 11),
  ];
  const rest = [
    ...changes,
    cell([65, 0, 110, 15], line(project.document), 16),
    cell([175, 0, 10, 7], SHEET),
    cell([175, 7, 10, 8], "", 10, { field: "sheet" }),
  ];
  return { first: { height: 40, cells: first }, rest: { height: 15, cells: rest } };
}

/** The archive's boxes in the left margin, from the page's corner. Their text reads upwards. */
export function filingBoxes({ language }: Note): FrameCell[] {
  let y: number = FRAME.top + FRAME.height;
  return FILING_BOXES.flatMap(([height, label]) => {
    y -= height;
    return [
      { x: FRAME.left - 12, y, width: 5, height, text: say(label, language), size: LABEL_SIZE },
      { x: FRAME.left - 7, y, width: 7, height, text: "", size: LABEL_SIZE },
    ];
  });
}

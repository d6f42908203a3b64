import type { Zone, Zones } from "../../sheet/figure.ts";
import { type Language, say, type Words } from "../../sheet/text.ts";
import { deviationsIn, formatDeviation } from "./deviation.ts";
import { isDrawable } from "./geometry.ts";

/** The whole range of deviations takes about this many lines. */
const ROWS = 8;
const MAX_ZONES = 8;
const MAX_NAME = 24;
const SHADES = { hole: "╱", shaft: "╲", other: "╳" } as const;

function plain(words: Words, language: Language): string {
  const letters = [...say(words, language).replace(/\p{Cc}/gu, "")];
  return letters.length > MAX_NAME ? `${letters.slice(0, MAX_NAME - 1).join("")}…` : letters.join("");
}

/** Every level has a line of its own, in order, so the picture is true about overlaps though only roughly to scale. */
function rowsOf(levels: readonly number[]): Map<number, number> {
  const sorted = [...new Set(levels)].sort((a, b) => b - a);
  const range = (sorted[0] ?? 0) - (sorted.at(-1) ?? 0);
  let row = 0;
  return new Map(
    sorted.map((level, index) => {
      if (index > 0) row += Math.max(1, Math.round((((sorted[index - 1] ?? 0) - level) / range) * ROWS));
      return [level, row];
    }),
  );
}

/** A zone diagram for a terminal: the zones and the zero line, with the names underneath. */
export function drawZonesAsText(figure: Zones, language: Language): string {
  const drawable = figure.zones.filter((zone) => isDrawable(zone.upper) && isDrawable(zone.lower));
  const zones = drawable.slice(0, MAX_ZONES);
  const levels = (figure.levels ?? []).filter((level) => isDrawable(level.at)).slice(0, MAX_ZONES);
  const rows = rowsOf([0, ...zones.flatMap((zone) => [zone.upper, zone.lower]), ...levels.map((level) => level.at)]);
  const rowOf = (level: number) => rows.get(level) ?? 0;
  const margin = `${plain(figure.nominal, language)}  0 `;
  const box = zones.length > 4 ? 4 : 9;

  function cell(zone: Zone, row: number, blank: string): string {
    const [upper, lower] = [Math.max(zone.upper, zone.lower), Math.min(zone.upper, zone.lower)];
    const [top, bottom] = [rowOf(upper), rowOf(lower)];
    const figures = [upper, lower].map((value) => formatDeviation(value, language));
    const width = Math.max(
      box + 3 + Math.max(...figures.map((text) => text.length)),
      plain(zone.label, language).length + 2,
    );
    if (row < top || row > bottom) return blank.repeat(width);
    if (row > top && row < bottom) return `│${SHADES[zone.role].repeat(box - 2)}│`.padEnd(width, blank);
    const ends = top === bottom ? "╞╡" : blank === "─" ? (row === top ? "┬┬" : "┴┴") : row === top ? "┌┐" : "└┘";
    const edge = ends.charAt(0) + (top === bottom ? "═" : "─").repeat(box - 2) + ends.charAt(1);
    return (row === rowOf(0) ? edge : `${edge} ${figures[row === top ? 0 : 1]} `).padEnd(width, blank);
  }

  const lines = Array.from({ length: Math.max(...rows.values()) + 1 }, (_, row) => {
    const names = levels.filter((level) => rowOf(level.at) === row).map((level) => plain(level.label, language));
    const blank = row === rowOf(0) ? "─" : names.length > 0 ? "┄" : " ";
    const start = (row === rowOf(0) ? margin : " ".repeat(margin.length)) + blank.repeat(2);
    return `${start}${zones.map((zone) => cell(zone, row, blank)).join("")} ${names.join(", ")}`;
  });
  const names = zones.map((zone) => {
    const name = plain(zone.label, language);
    return name.padStart(Math.floor((box + name.length) / 2)).padEnd(cell(zone, -1, " ").length);
  });
  const more = drawable.length > zones.length ? `… +${drawable.length - zones.length}` : "";
  return [deviationsIn(figure.unit, language), ...lines, " ".repeat(margin.length + 2) + names.join("") + more]
    .map((line) => line.trimEnd())
    .join("\n");
}

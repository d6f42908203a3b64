import { EngineError } from "../../../../input/engines.ts";
import { fill } from "../../../../sheet/text.ts";
import { faults, unreadable } from "./faults.ts";

/** The numbers kept for a node in one load case: stresses xx, yy, zz, xy, yz, zx, then the displacement. */
export const STRIDE = 9;
export const DISPLACEMENT = 6;

const [SPACE, MINUS, PLUS, POINT, ZERO, NEWLINE, ONE, THREE, FOUR, LETTER_E] = [..." -+.0\n134E"].map((letter) =>
  letter.charCodeAt(0),
) as [number, number, number, number, number, number, number, number, number, number];
const [KEY_WIDTH, NODE_WIDTH, VALUE_WIDTH] = [3, 10, 12];
const POWERS = Array.from({ length: 200 }, (_, index) => Number(`1e${index - 120}`));

/** A number in fixed columns, such as `-1.23456E-07`; NaN if it is anything else. */
function numberIn(bytes: Uint8Array, from: number, to: number): number {
  let at = from;
  while (at < to && bytes[at] === SPACE) at++;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0) at++;
  let mantissa = 0;
  let digits = 0;
  let wholeDigits = -1;
  for (; at < to && bytes[at] !== LETTER_E; at++) {
    const digit = (bytes[at] as number) - ZERO;
    if (digit >= 0 && digit <= 9) {
      mantissa = mantissa * 10 + digit;
      digits++;
    } else if (bytes[at] === POINT && wholeDigits < 0) wholeDigits = digits;
    else return Number.NaN;
  }
  let exponent = 0;
  if (at < to) {
    if (to - at < 4 || (bytes[at + 1] !== PLUS && bytes[at + 1] !== MINUS)) return Number.NaN;
    for (let place = at + 2; place < to; place++) {
      const digit = (bytes[place] as number) - ZERO;
      exponent = digit >= 0 && digit <= 9 ? exponent * 10 + digit : Number.NaN;
    }
    if (bytes[at + 1] === MINUS) exponent = -exponent;
  }
  const power = POWERS[120 + exponent - (wholeDigits < 0 ? 0 : digits - wholeDigits)];
  return digits > 0 && power !== undefined ? sign * mantissa * power : Number.NaN;
}

/**
 * Reads CalculiX's nodal results, as [node][case][STRIDE]. `nodes` are the wanted ones, counted from 0; each must be
 * in every block once, and there must be just `cases` blocks of each kind. Single precision holds all six digits.
 */
export function readFrd(bytes: Uint8Array, nodes: Int32Array, cases: number): Float32Array {
  const placeOf = new Int32Array(nodes.reduce((top, node) => Math.max(top, node), 0) + 2).fill(-1);
  nodes.forEach((node, place) => {
    placeOf[node + 1] = place;
  });
  const values = new Float32Array(nodes.length * cases * STRIDE);
  const lastSeenOn = new Int32Array(nodes.length);
  const kinds = {
    DISP: { blocks: 0, first: DISPLACEMENT, width: 3 },
    STRESS: { blocks: 0, first: 0, width: 6 },
  };
  let kind: (typeof kinds)["DISP"] | undefined;
  let [line, blockLine, rows] = [0, 0, 0];

  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(NEWLINE, start);
    if (end < 0) end = bytes.length;
    line += 1;
    if (bytes[start] !== SPACE || bytes[start + 1] !== MINUS) continue;
    const key = bytes[start + 2];
    if (key === ONE && kind) {
      let at = start + KEY_WIDTH + NODE_WIDTH;
      const node = numberIn(bytes, start + KEY_WIDTH, at);
      if (end < at + kind.width * VALUE_WIDTH || Number.isNaN(node)) throw unreadable("CalculiX", line);
      const place = placeOf[node] ?? -1;
      if (place < 0 || kind.blocks >= cases) continue;
      if (lastSeenOn[place] === blockLine) throw unreadable("CalculiX", line);
      lastSeenOn[place] = blockLine;
      rows += 1;
      const first = (place * cases + kind.blocks) * STRIDE + kind.first;
      for (let column = 0; column < kind.width; column++, at += VALUE_WIDTH) {
        values[first + column] = numberIn(bytes, at, at + VALUE_WIDTH);
        if (!Number.isFinite(values[first + column])) throw unreadable("CalculiX", line);
      }
    } else if (key === FOUR) {
      if (kind) throw unreadable("CalculiX", line);
      const name = String.fromCharCode(...bytes.subarray(start + 5, start + 13)).trim();
      kind = name === "DISP" || name === "STRESS" ? kinds[name] : undefined;
      [blockLine, rows] = [line, 0];
    } else if (key === THREE && kind) {
      if (kind.blocks < cases && rows !== nodes.length) throw unreadable("CalculiX", line);
      kind.blocks += 1;
      kind = undefined;
    }
  }
  if (kind) throw unreadable("CalculiX", line);
  const wrong = Object.values(kinds).find(({ blocks }) => blocks !== cases);
  if (wrong) throw new EngineError(fill(faults.wrongBlocks, { found: wrong.blocks, expected: cases }));
  return values;
}

/** Letters that look the same in the Latin and Cyrillic alphabets, which people mix freely. */
const LATIN = "ABCEHKMOPTXYaceopxykm";
const CYRILLIC = "АВСЕНКМОРТХУасеорхукм";

const swap = (from: string, to: string) => {
  const pattern = new RegExp(`[${from}]`, "g");
  return (text: string) => text.replace(pattern, (letter) => to.charAt(from.indexOf(letter)));
};

export const toLatin = swap(CYRILLIC, LATIN);
export const toCyrillic = swap(LATIN, CYRILLIC);

/** A name without its case, alphabet, spaces and hyphens: `Weld Neck` and `weld-neck`, `20k` and `20К` are equal. */
export function fold(name: string): string {
  return toLatin(name.toUpperCase().replaceAll("Ё", "Е")).replace(/[\s_‐-―-]+/g, "");
}

/** A user's text, cut short and without control characters, for a message. */
export function quote(value: unknown): string {
  const text = typeof value === "object" && value !== null ? (Array.isArray(value) ? "[…]" : "{…}") : String(value);
  return `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/\p{Cc}/gu, " ")}"`;
}

function editDistance(left: string, right: string): number {
  let above = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const replace = (above[column - 1] ?? 0) + (left[row - 1] === right[column - 1] ? 0 : 1);
      current.push(Math.min(replace, (above[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    above = current;
  }
  return above[right.length] ?? 0;
}

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(name.slice(0, 60));
  let best: string | undefined;
  let bestDistance = Math.max(2, typed.length / 3) + 0.01;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    const isPart = typed.length >= 4 && folded.length >= 4 && (folded.includes(typed) || typed.includes(folded));
    const distance = Math.min(editDistance(typed, folded), isPart ? 2 : Infinity);
    if (distance < bestDistance && distance < Math.max(typed.length, 1)) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

import { refuse } from "../sheet/refusal.ts";
import { t } from "../sheet/text.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1251";

const BINARY = t(
  "this is not a text file; save it as text in UTF-8",
  "это не текстовый файл; сохраните его как текст в кодировке UTF-8",
);
const BROKEN = t(
  "the file is damaged, or mixes two encodings; save it again in UTF-8",
  "файл повреждён или в нём смешаны две кодировки; сохраните его заново в UTF-8",
);

const SAMPLE_BYTES = 4096;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from a text
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/;

/** The encoding that a byte-order mark or zero bytes announce. */
function announced(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  let [even, odd] = [0, 0];
  for (let index = 0; index < Math.min(bytes.length, SAMPLE_BYTES); index++) {
    if (bytes[index] === 0 && index % 2 === 0) even++;
    else if (bytes[index] === 0) odd++;
  }
  if (even + odd === 0) return undefined;
  // Text in UTF-16 has its zeros on one side, and many of them: every digit, space and line end has one.
  const isText = Math.max(even, odd) > Math.max(8 * Math.min(even, odd), Math.min(bytes.length, SAMPLE_BYTES) / 50);
  return isText ? (odd > even ? "utf-16le" : "utf-16be") : refuse("", BINARY);
}

function isUtf8(bytes: Uint8Array, isWhole: boolean): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: !isWhole });
    return true;
  } catch {
    // Windows-1251 seldom forms a valid UTF-8 letter: where most are valid, this is UTF-8 with a stray byte.
    const letters = new TextDecoder().decode(bytes.subarray(0, 64 * SAMPLE_BYTES)).match(/\P{ASCII}/gu) ?? [];
    return letters.length > 4 && letters.filter((letter) => letter === "\ufffd").length < letters.length / 3;
  }
}

/** The encoding of a file, or of one that starts with these bytes. */
export function detectEncoding(bytes: Uint8Array, isWhole = true): Encoding {
  return announced(bytes) ?? (isUtf8(bytes, isWhole) ? "utf-8" : "windows-1251");
}

function decode(decoder: TextDecoder, bytes: Uint8Array, stream: boolean): string {
  let text: string;
  try {
    text = decoder.decode(bytes, { stream });
  } catch {
    return refuse("", BROKEN);
  }
  return CONTROL.test(text) ? refuse("", BINARY) : text;
}

/** A text file as people save it: UTF-8, UTF-16 or windows-1251. Refuses a binary file. */
export function decodeText(bytes: Uint8Array): string {
  return decode(new TextDecoder(detectEncoding(bytes), { fatal: true }), bytes, false);
}

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** `decodeText` in pieces. Plain ASCII settles nothing, so the encoding is chosen where the first other byte is. */
export async function* decodeStream(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<string> {
  const ascii = new TextDecoder("utf-8");
  let decoder: TextDecoder | undefined;
  let held: Uint8Array = new Uint8Array(0);
  let isStart = true;
  const choose = (isWhole: boolean) => {
    const encoding = isStart ? detectEncoding(held, isWhole) : isUtf8(held, isWhole) ? "utf-8" : "windows-1251";
    return new TextDecoder(encoding, { fatal: true });
  };
  for await (const piece of pieces) {
    if (decoder) {
      yield decode(decoder, piece, true);
      continue;
    }
    held = joinBytes([held, piece]);
    if (held.length < SAMPLE_BYTES) continue;
    const firstOther = held.findIndex((byte) => byte === 0 || byte > 127);
    if (firstOther >= 0 && held.length - firstOther < SAMPLE_BYTES) continue;
    if (firstOther >= 0) decoder = choose(false);
    yield decode(decoder ?? ascii, held, decoder !== undefined);
    held = new Uint8Array(0);
    isStart = false;
  }
  yield decode(decoder ?? choose(true), held, false);
}

/** Decodes chosen lines of a file in UTF-8 or windows-1251. The first line that is not plain ASCII settles which. */
export function lineDecoder(): (bytes: Uint8Array, from: number, to: number) => string {
  const ascii = new TextDecoder("utf-8");
  let decoder: TextDecoder | undefined;
  return (bytes, from, to) => {
    const line = bytes.subarray(from, to);
    if (!decoder && line.some((byte) => byte > 127)) {
      const around = bytes.subarray(from, Math.max(to, from + SAMPLE_BYTES));
      decoder = new TextDecoder(isUtf8(around, false) ? "utf-8" : "windows-1251", { fatal: true });
    }
    return decode(decoder ?? ascii, line, false);
  };
}

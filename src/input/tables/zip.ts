import { Inflate } from "fflate";
import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";

export const DAMAGED = t(
  "the file is damaged, or is not an XLSX workbook; save it again as XLSX or CSV",
  "файл повреждён или не является книгой XLSX; сохраните его заново как XLSX или CSV",
);

/** One file of a ZIP archive. */
export interface Part {
  /** Unpacked, as the archive declares it. */
  readonly size: number;
  readonly crc: number;
  readonly isDeflated: boolean;
  readonly packed: Uint8Array;
}

/** Deflate expands at most 1032 times, so one step never gives more than 17 MB. */
const STEP_BYTES = 16_384;
const SEE_ZIP64 = 0xffffffff;

function readDirectory(bytes: Uint8Array): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const wide = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  let at = long(end + 16) === SEE_ZIP64 ? wide(wide(end - 12) + 48) : long(end + 16);

  const parts = new Map<string, Part>();
  for (let left = short(end + 10); left > 0 && long(at) === 0x02014b50; left--) {
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let widened = 0;
    const field = (offset: number) =>
      long(at + offset) === SEE_ZIP64 ? wide(extra + 4 + 8 * widened++) : long(at + offset);
    const [size, packedSize, header] = [field(24), field(20), field(42)];
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    const packed = bytes.subarray(start, start + packedSize);
    parts.set(name.replaceAll("\\", "/").toLowerCase(), {
      size,
      packed,
      crc: long(at + 16),
      isDeflated: short(at + 10) !== 0,
    });
    at = extraEnd + short(at + 32);
  }
  return parts;
}

/** The parts by their lower-case names. Nothing is unpacked. */
export function listParts(bytes: Uint8Array): Map<string, Part> {
  try {
    return readDirectory(bytes);
  } catch (error) {
    if (error instanceof RangeError) return refuse("", DAMAGED);
    throw error;
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function updateCrc(start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let index = 0; index < bytes.length; index++) {
    crc = (CRC_TABLE[(crc ^ (bytes[index] as number)) & 0xff] as number) ^ (crc >>> 8);
  }
  return crc;
}

/** A part's text in pieces. It stops as soon as the part outgrows its declared size, and checks its sum at the end. */
export function* unpack(part: Part): Generator<string> {
  const decoder = new TextDecoder();
  const pieces: Uint8Array[] = [];
  const inflate = new Inflate((piece) => pieces.push(piece));
  let [size, crc] = [0, -1];
  // Deflate adds a few bytes to a block at worst; more is padding that would only cost time.
  if (part.packed.length > 1.1 * part.size + 1000) refuse("", DAMAGED);
  for (let at = 0; at < part.packed.length; at += STEP_BYTES) {
    const packed = part.packed.subarray(at, at + STEP_BYTES);
    try {
      if (part.isDeflated) inflate.push(packed, at + STEP_BYTES >= part.packed.length);
      else pieces.push(packed);
    } catch {
      refuse("", DAMAGED);
    }
    for (const piece of pieces.splice(0)) {
      size += piece.length;
      if (size > part.size) refuse("", DAMAGED);
      crc = updateCrc(crc, piece);
      yield decoder.decode(piece, { stream: true });
    }
  }
  if (size !== part.size || ~crc >>> 0 !== part.crc) refuse("", DAMAGED);
}

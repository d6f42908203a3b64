import { refuse } from "../../sheet/refusal.ts";
import { DAMAGED, type Part, unpack } from "./zip.ts";

/** An opening tag: its name without a prefix, its attributes, and the text up to the next tag. */
export type Tag = readonly [whole: string, name: string, attributes: string, text: string];

const MAX_TAG_LENGTH = 1e6;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The flat XML of a workbook needs no tree. No entity of the file's own is ever expanded. */
export function* tagsOf(part: Part | undefined): Generator<Tag> {
  const pattern = /<(?:\w+:)?(\w+)(?=[\s/>])([^<>"]*(?:"[^"<]*"[^<>"]*){0,200})>([^<]*)/g;
  let rest = "";
  for (const piece of part ? unpack(part) : []) {
    const text = rest + piece;
    const cut = Math.max(0, text.lastIndexOf("<"));
    const whole = text.slice(0, cut);
    rest = text.slice(cut);
    if (rest.length > MAX_TAG_LENGTH || whole.includes("<![CDATA[")) refuse("", DAMAGED);
    for (let tag = pattern.exec(whole); tag; tag = pattern.exec(whole)) yield tag as unknown as Tag;
  }
}

export function unescapeXml(text: string): string {
  return text.replace(/&(\w{2,4});|&#(x?[\da-f]{1,6});|_x([\da-f]{4})_/gi, (whole, name, code, escaped) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] as string) : whole;
    const point = Number(escaped ? `0x${escaped}` : `0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

/** A reader of one attribute, with any prefix; it gives the empty string where there is none. */
export function attribute(name: string): (attributes: string) => string {
  const pattern = new RegExp(`[\\s:]${name}\\s?=\\s?(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const match = pattern.exec(attributes);
    return match?.[1] ?? match?.[2] ?? "";
  };
}

import { deflateSync, inflateSync, strToU8 } from "fflate";
import { MAX_CASE_BYTES } from "../../input/yaml-syntax.ts";

export const MAX_LINK_LENGTH = 32_000;

/** The case's text, deflated, in base64url; nothing if that is too long for a link. */
export function packCase(text: string): string | undefined {
  const bytes = Array.from(deflateSync(strToU8(text), { level: 9 }), (byte) => String.fromCharCode(byte));
  const packed = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return packed.length <= MAX_LINK_LENGTH ? packed : undefined;
}

/** Nothing if the link is cut short, damaged, or unpacks to more than a case may hold. */
export function unpackCase(packed: string): string | undefined {
  if (packed.length > MAX_LINK_LENGTH) return undefined;
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (sign) => sign.charCodeAt(0));
    const text = inflateSync(bytes, { out: new Uint8Array(MAX_CASE_BYTES + 1) });
    const isWhole = bytes.length > 0 && text.length <= MAX_CASE_BYTES;
    return isWhole ? new TextDecoder("utf-8", { fatal: true }).decode(text) : undefined;
  } catch {
    return undefined;
  }
}

import { describe, expect, test } from "vitest";
import { decodeStream, decodeText } from "./encoding.ts";

const windows1251 = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0) - (letter >= "А" ? 0x350 : 0));
const ENCODERS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "windows-1251": windows1251,
};

describe.each(Object.entries(ENCODERS))("%s", (_, encode) => {
  test.each(["Угол;Давление\r\n0;5,75", `${"1;2\n".repeat(5000)}конец\n${"3;да\n".repeat(2000)}`])(
    "is read whole and in pieces (%#)",
    async (text) => {
      const bytes = encode(text);
      expect(decodeText(bytes)).toBe(text);
      for (const size of [7, 4097]) {
        const count = Math.ceil(bytes.length / size);
        const pieces = Array.from({ length: count }, (_, index) => bytes.subarray(index * size, (index + 1) * size));
        let joined = "";
        for await (const piece of decodeStream(pieces)) joined += piece;
        expect(joined).toBe(text);
      }
    },
  );
});

test("binary and damaged files are refused", () => {
  expect(() => decodeText(Buffer.concat([Buffer.from("Давление"), Buffer.from([0xeb, 10])]))).toThrow("damaged");
  expect(() => decodeText(new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]))).toThrow("not a text");
  expect(() => decodeText(new Uint8Array(100))).toThrow("not a text");
  expect(() => decodeText(new Uint8Array([0xef, 0xbb, 0xbf, 0xc0, 0xc1]))).toThrow("damaged");
});

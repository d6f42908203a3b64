import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../input/encoding.ts";
import { isRecord } from "../input/field.ts";
import { MAX_CASE_BYTES } from "../input/yaml-syntax.ts";
import { fill, t } from "../sheet/text.ts";
import { unreadable } from "./case-file.ts";
import { reasonOf } from "./file-errors.ts";

const MAX_CASES = 10_000;
const TOO_MANY = fill(t("it holds more than {limit} cases", "в папке больше {limit} расчётов"), { limit: MAX_CASES });
const NO_CASES = t("it holds no .yaml, .yml or .json case", "в папке нет исходных данных .yaml, .yml или .json");

/** A result or a settings file. JSON that cannot be read counts as a case, so that its fault is shown. */
function isOtherJson(path: string): boolean {
  try {
    const content: unknown =
      statSync(path).size > 16 * MAX_CASE_BYTES ? [] : JSON.parse(decodeText(readFileSync(path)));
    return !isRecord(content) || !("calc" in content) || "format" in content;
  } catch {
    return false;
  }
}

/** The case files in a folder and those below it, in natural order. Hidden entries and linked folders are left out. */
export function casesIn(folder: string): string[] {
  const cases: string[] = [];
  const folders = [folder];
  for (const current of folders) {
    try {
      for (const entry of readdirSync(current, { withFileTypes: true })) {
        const path = join(current, entry.name);
        if (/^[.~]|^node_modules$/.test(entry.name)) continue;
        if (entry.isDirectory()) folders.push(path);
        else if (/\.ya?ml$/i.test(path) || (/\.json$/i.test(path) && !isOtherJson(path))) cases.push(path);
      }
    } catch (error) {
      throw unreadable(current, reasonOf(error));
    }
    if (cases.length > MAX_CASES) throw unreadable(folder, TOO_MANY);
  }
  if (cases.length === 0) throw unreadable(folder, NO_CASES);
  return cases.sort(new Intl.Collator("en", { numeric: true }).compare);
}

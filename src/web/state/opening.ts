import { decodeText } from "../../input/encoding.ts";
import { isRecord } from "../../input/field.ts";
import { MAX_CASE_BYTES, TOO_LARGE } from "../../input/yaml-syntax.ts";
import { refuse } from "../../sheet/refusal.ts";
import { faultsOf } from "../worker/job.ts";
import { language, tr } from "./language.ts";
import { current, show } from "./navigation.ts";
import { complain, faultText, inform } from "./notices.ts";
import { OpenCase } from "./open-case.ts";

export const isCaseFile = ({ name }: File) => /\.(ya?ml|json)$/i.test(name);

export function chooseFiles(multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Says why, and gives nothing, if the file cannot be a case. */
export async function readCaseFile(file: File): Promise<string | undefined> {
  try {
    if (file.size > MAX_CASE_BYTES) refuse("", TOO_LARGE);
    return decodeText(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    complain(`${file.name}: ${faultsOf(error, language.peek()).map(faultText).join("\n")}`);
    return undefined;
  }
}

/** Every piece of text in a case: among them, the names of its files. */
export function textsIn(typed: unknown): string[] {
  if (typeof typed === "string") return [typed.trim()];
  return Array.isArray(typed) || isRecord(typed) ? Object.values(typed).flatMap(textsIn) : [];
}

/** A browser does not tell a file's folder, so a file is taken only where one path of the case ends in its name. */
function attachByName(open: OpenCase, file: File): boolean {
  const texts = new Set(textsIn(open.parsed.peek().typed));
  const [path, other] = [...texts].filter((text) => text.split(/[\\/]/).at(-1) === file.name);
  if (path === undefined || other !== undefined) return false;
  open.attach(path, file);
  return true;
}

/** Opens the cases among the files, and gives the rest to the cases that name them. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const cases: OpenCase[] = [];
  for (const file of files.filter(isCaseFile)) {
    const text = await readCaseFile(file);
    if (text !== undefined) cases.push(new OpenCase(text, file.name));
  }
  const takers = cases.length > 0 ? cases : [current.peek() ?? []].flat();
  const tables = files.filter((file) => !isCaseFile(file));
  const left = tables.filter((file) => takers.filter((open) => attachByName(open, file)).length === 0);
  for (const open of cases) show(open);
  if (left.length > 0) {
    const en = "Not used: {names}. A case is a YAML or JSON file; drop a table on its own field in the form.";
    const ru = "Не использовано: {names}. Расчёт — это файл YAML или JSON; таблицу перетащите на её поле в форме.";
    complain(tr(en, ru, { names: left.map(({ name }) => name) }));
  } else if (cases.length > 1) {
    inform(tr("The other cases are on the start page.", "Остальные расчёты — на начальной странице."));
  }
}

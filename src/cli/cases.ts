import { loadCalculator } from "../calculators/calculate.ts";
import { isRecord } from "../input/field.ts";
import type { Host } from "../input/host.ts";
import { quote } from "../input/letters.ts";
import { setField } from "../input/set-field.ts";
import { folderHost, loadCaseFile } from "../node/case-file.ts";
import { type Objection, Refusal, refuse } from "../sheet/refusal.ts";
import { fill, t } from "../sheet/text.ts";
import type { Options } from "./command.ts";

export const SET_OPTION = {
  set: {
    value: t("FIELD=VALUE", "ПОЛЕ=ЗНАЧЕНИЕ"),
    repeats: true,
    help: t(
      "change a field, or remove it with no value; may be repeated",
      "изменить поле (без значения — убрать); можно несколько раз",
    ),
  },
} as const satisfies Options;

const NO_EQUALS = t(
  "{text} is not FIELD=VALUE; write it like --set 'pressure=0.6 MPa'",
  "{text} — не ПОЛЕ=ЗНАЧЕНИЕ; пример: --set 'pressure=0,6 МПа'",
);

/** A file's path (`-` is standard input), or a case that was made from the command line. */
export type CaseSource = string | Readonly<Record<string, unknown>>;

export function readSettings(settings: readonly string[]): [field: string, value: string][] {
  return settings.map((setting) => {
    const at = setting.indexOf("=");
    if (at < 1) refuse("--set", fill(NO_EQUALS, { text: quote(setting) }));
    return [setting.slice(0, at).trim(), setting.slice(at + 1)];
  });
}

export async function applySettings(typed: unknown, settings: readonly (readonly [string, string])[]) {
  if (settings.length === 0 || !isRecord(typed)) return typed;
  const calc = settings.findLast(([field]) => field === "calc")?.[1] ?? typed.calc;
  const { schema } = await loadCalculator(calc);
  return settings.reduce((changed, [field, value]) => setField(changed, field, value, schema), typed);
}

/**
 * Reads a case, applies `--set` and runs `work` on it. A refusal gets its places: the file's line, or `--set`.
 * Every file that is read joins `filesRead`.
 */
export async function withCase<T>(
  source: CaseSource,
  set: readonly string[],
  filesRead: Set<string>,
  work: (typed: unknown, host: Host, text: string) => Promise<T>,
): Promise<T> {
  const settings = readSettings(set);
  const isSet = ({ field, line }: Objection) =>
    line === undefined && settings.some(([path]) => field === path || field.startsWith(`${path}.`));
  const run = async (typed: unknown, host: Host, text = "") => {
    try {
      return await work(await applySettings(typed, settings), host, text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.objections.map((fault) => (isSet(fault) ? { ...fault, file: "--set" } : fault)));
    }
  };
  if (typeof source !== "string") return run(source, folderHost(".", filesRead));
  const { attempt, host, text } = await loadCaseFile(source, filesRead);
  return attempt((typed) => run(typed, host, text));
}

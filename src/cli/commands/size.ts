import { dirname, extname, resolve } from "node:path";
import { readYaml } from "../../input/case-text.ts";
import { editText } from "../../input/edit-text.ts";
import { readValue } from "../../input/set-field.ts";
import { failIfUnwritable, refuseIfInput } from "../../node/output-file.ts";
import { refuse } from "../../sheet/refusal.ts";
import { fill, t } from "../../sheet/text.ts";
import { type Sizing, size } from "../../studies/size.ts";
import { readSettings, withCase } from "../cases.ts";
import { defineCommand, EXIT } from "../command.ts";
import { complain, save, tell } from "../console.ts";
import { deliverCalculation, OUTPUT_OPTIONS } from "../outputs.ts";
import { CASE_OPERAND, checkOutputs, RUN_OPTIONS, readVary, runStudy, VARY_OPTION } from "../studying.ts";

const NOT_SAVED = t(
  "{path} was not written, since the search has no answer.",
  "Файл {path} не записан, так как подбор не дал ответа.",
);
const ALSO_OUTPUT = t(
  "names the same file as -o; give each its own",
  "указан тот же файл, что в -o; дайте им разные имена",
);
const MOVED = t(
  "The saved case names its data files as before, relative to itself: copy them beside it.",
  "В сохранённом файле пути к файлам данных остались прежними, относительными: скопируйте их к нему.",
);

/** The user's own text with the settings and the chosen values put in. */
function savedCase(text: string, set: readonly string[], { changes, calculation }: Sizing, path: string): string {
  const settings = readSettings(set).map(([field, value]) => [field, readValue(value, field)] as const);
  const edited = [...settings, ...changes].reduce(
    (sofar, [field, value]) => editText(sofar, field, value, calculation.calculator.schema),
    text,
  );
  const turnsToJson = extname(path).toLowerCase() === ".json" && !/^\s*\{\s*"/.test(edited);
  return turnsToJson ? `${JSON.stringify(readYaml(edited).value, null, 2)}\n` : edited;
}

export default defineCommand({
  operands: CASE_OPERAND,
  options: {
    ...VARY_OPTION,
    utilisation: {
      value: "0.9",
      help: t(
        "the highest utilisation that passes; 1 by default",
        "наибольший допустимый коэффициент использования; по умолчанию 1",
      ),
    },
    minimise: {
      value: t("EXPRESSION", "ВЫРАЖЕНИЕ"),
      help: t(
        "of the designs that pass, take the least of this, not the first",
        "из годных вариантов взять не первый, а с наименьшим значением выражения",
      ),
    },
    save: {
      value: t("FILE", "ФАЙЛ"),
      help: t(
        "write the case with the chosen values, comments kept",
        "записать исходные данные с выбранными значениями, сохранив комментарии",
      ),
    },
    ...OUTPUT_OPTIONS,
    ...RUN_OPTIONS,
  },
  examples: [
    "zapas size joint.yaml --vary flange.thickness=20:60:1 --utilisation 0.9 --save sized.yaml",
    "zapas size joint.yaml --vary flange.thickness=20:60:1 --vary flange.shellThickness=6,8,10 \\\n      --minimise 'flange.thickness + 3 * flange.shellThickness'",
  ],
  async run([source = ""], options) {
    const { lang, set, save: path, utilisation, minimise } = options;
    const settings = { vary: readVary(options.vary), utilisation, minimise };
    const filesRead = new Set<string>();
    if (path !== undefined && options.output.some((output) => resolve(output) === resolve(path)))
      refuse("--save", ALSO_OUTPUT);
    const { outcome, stopped } = await runStudy(options, (optionsFor) =>
      withCase(source, set, filesRead, async (typed, host, text) => {
        checkOutputs(options, filesRead);
        if (path !== undefined) refuseIfInput(path, filesRead);
        if (path !== undefined) failIfUnwritable(path);
        return { text, sizing: await size(typed, settings, optionsFor(host)) };
      }),
    );
    const { text, sizing } = outcome;
    let status = await deliverCalculation(sizing.calculation, options, filesRead);
    if (path !== undefined && sizing.found && sizing.complete) {
      const saving = save(path, savedCase(text, set, sizing, path), lang, filesRead);
      status = await saving.then(
        () => status,
        (error) => Math.max(status, complain(error, lang)),
      );
      if (filesRead.size > 1 && resolve(dirname(path)) !== resolve(dirname(source))) tell(MOVED, lang);
    } else if (path !== undefined) tell(fill(NOT_SAVED, { path }), lang);
    return stopped ?? Math.max(status, sizing.found ? EXIT.pass : EXIT.fail);
  },
});

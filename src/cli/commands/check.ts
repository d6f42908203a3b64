import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { CHECK_OPTIONS, checkCases, ENGINE_OPTIONS } from "../checking.ts";
import { defineCommand } from "../command.ts";

const NO_CASE = t(
  "name a case file or a folder: zapas check joint.yaml. `zapas new flange` prints a case to start from",
  "укажите файл или папку: zapas check joint.yaml. Образец исходных данных печатает `zapas new flange`",
);

export default defineCommand({
  operands: { usage: t("CASE|FOLDER...", "ФАЙЛ|ПАПКА..."), min: 0 },
  options: { ...CHECK_OPTIONS, ...ENGINE_OPTIONS },
  examples: [
    "zapas check joint.yaml -o note.html -o note.pdf",
    "zapas check joint.yaml --set 'pressure=1 MPa' --set bolts.count=24",
    "zapas check vessel/ -o all.docx --lang ru",
    "zapas check shaft-fe.yaml -o note.pdf -o throw.vtu --keep model/",
    "zapas check - --format json < joint.yaml",
  ],
  run(paths, options) {
    if (paths.length === 0 && options.set.length === 0) refuse("", NO_CASE);
    return checkCases(paths.length === 0 ? [{}] : paths, options);
  },
});

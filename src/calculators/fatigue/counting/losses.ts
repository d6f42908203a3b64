import type { Sheet } from "../../../sheet/sheet.ts";
import { fill, t } from "../../../sheet/text.ts";
import type { CountingInput } from "./fields.ts";
import type { Survey } from "./scanner.ts";

const SKIPPED = t(
  "Missing samples were skipped: {skipped}. Their neighbours were joined; a peak may have been lost.",
  "Пропущено отсчётов: {skipped}. Соседние отсчёты соединены; пик нагрузки мог быть потерян.",
);
const DISCARDED = t(
  "The residue is discarded. It holds the largest range, so the damage is understated.",
  "Остаток отброшен. В нём находится наибольший размах, поэтому повреждение занижено.",
);

export function warnOfLosses(sheet: Sheet, { method, residue }: CountingInput, { skipped }: Survey): void {
  if (skipped > 0) sheet.warn("samples-skipped", fill(SKIPPED, { skipped }));
  if (method === "rainflow" && residue === "discard") sheet.warn("residue-discarded", DISCARDED);
}

import { TEXTBOOK } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";

/** Bare clause and formula numbers in this area are the textbook's. */
export { TEXTBOOK };
export const ISO_LIMITS = t("ISO 286-1", "ГОСТ 25346");
export const ISO_GENERAL = t("ISO 2768-1", "ГОСТ 30893.1");
export const LISTED_FITS = t("ГОСТ 25347-82, ISO 286-1", "ГОСТ 25347-82, ISO 286-1");

export const inTextbook = (en: string, ru: string) => t(`${TEXTBOOK.en}, ${en}`, `${TEXTBOOK.ru}, ${ru}`);

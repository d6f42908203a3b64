import { t } from "../../../sheet/text.ts";

/** Of the steps in material.ts, which every crankshaft calculator has. */
export const materialLabels = {
  "material.bendingEndurance": t("Endurance limit in reversed bending", "Предел выносливости при симметричном изгибе"),
  "surface.finishClass": t("Class of the finish", "Номер вида обработки"),
  "surface.strength": t("Strength in the formula of roughness", "Прочность в формуле шероховатости"),
  "surface.roughnessFactor": t("Roughness factor", "Коэффициент шероховатости"),
};

export const materialSymbols = { β_c: "β_кор", β_h: "β_упр", σ_eq: "σ_экв" };

import { choice, quantity, type Values } from "../../input/schema.ts";
import { type Text, t } from "../../sheet/text.ts";

/** The fields that every crankshaft calculator has. */

export const strength = (symbol: string, label: Text) => quantity(symbol, "MPa", label, { min: 1, max: 3200 });
export const hardening = (symbol: string, label: Text) => quantity(symbol, "", label, { min: 1, max: 2.8 }).default(1);
export const safety = (symbol: string, label: Text) => quantity(symbol, "", label, { min: 1, max: 10 });

export const materialFields = {
  type: choice(t("Kind of material", "Вид материала"), {
    "carbon-steel": t("carbon steel", "углеродистая сталь"),
    "alloy-steel": t("alloy steel", "легированная сталь"),
    "ductile-iron": t("ductile iron", "высокопрочный чугун"),
  }),
  tensileStrength: quantity("R_m", "MPa", t("Tensile strength", "Временное сопротивление"), { min: 300, max: 1600 }),
  bendingEndurance: strength("σ_−1", t("Endurance limit in reversed bending", "Предел выносливости при изгибе"))
    .optional()
    .help(
      t(
        "By default 0.45 Rm; the Register gives 0.45 to 0.55 Rm.",
        "По умолчанию 0,45 Rm; по Руководству 0,45–0,55 Rm.",
      ),
    ),
};

export const surfaceFields = {
  finish: choice(t("Finish", "Обработка поверхности"), {
    polished: t("polished", "зеркальное полирование"),
    "fine-ground": t("fine-ground", "тонкое шлифование"),
    "fine-turned": t("fine-turned", "тонкое точение"),
    rough: t("rough", "грубое шлифование"),
    scaled: t("scaled", "окалина"),
  })
    .optional()
    .help(t("Gives the roughness factor.", "Определяет коэффициент шероховатости.")),
  roughnessFactor: quantity("β_T", "", t("Roughness factor", "Коэффициент шероховатости"), { min: 0.1, max: 1 })
    .optional()
    .rare()
    .help(t("Replaces the one found from the finish.", "Заменяет найденный по виду обработки.")),
  corrosionFactor: quantity("β_c", "", t("Corrosion factor", "Коэффициент влияния коррозии"), { min: 0.1, max: 1 })
    .default(1)
    .rare(),
};

export type MaterialInput = Values<typeof materialFields>;
export type SurfaceInput = Values<typeof surfaceFields>;

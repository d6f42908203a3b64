import { group, positive, quantity, table, text, type Values } from "../../../input/schema.ts";
import { type Text, t } from "../../../sheet/text.ts";
import { hardening, materialFields, safety, strength, surfaceFields } from "../material-schema.ts";
import { COMPONENTS } from "./tensor.ts";

export const MAX_SPOTS = 2000;

export const yieldStrength = strength("R_e", t("Yield strength", "Предел текучести"))
  .optional()
  .help(t("Without it yielding is not checked.", "Если не задан, запас по текучести не проверяется."));

export const size = group(t("Size effect", "Масштабный фактор"), {
  limit: quantity("ε_∞", "", t("Size factor of a very large part", "Предельный масштабный коэффициент"), {
    min: 0.1,
    max: 1,
  })
    .optional()
    .help(t("By default 0.5 for steel and 0.4 for iron.", "По умолчанию 0,5 для стали и 0,4 для чугуна.")),
  rate: positive("λ", "1/mm", t("Rate of its fall with the diameter", "Показатель его убывания с диаметром"), {
    max: 1000,
  }).default(0.02),
})
  .default({})
  .rare();

export const requiredSafety = group(t("Required safety factors", "Требуемые коэффициенты запаса"), {
  fatigue: safety("[c]", t("In fatigue", "По выносливости")).default(1.1),
  static: safety("[n]", t("Static", "По статической прочности")).default(1.15),
})
  .default({})
  .rare();

const component = (symbol: string, label: Text) => quantity(symbol, "MPa", label, { min: -1e6, max: 1e6 });

function tensor<End extends "max" | "min">(end: End) {
  const columns = COMPONENTS.map((name) => [
    `${end}.${name}`,
    component(
      `${name[0] === name[1] ? "σ" : "τ"}_${name}^${end}`,
      t(`${end} ${name}`, `${end === "max" ? "макс" : "мин"}. ${name}`),
    ),
  ]);
  return Object.fromEntries(columns) as Record<`${End}.${(typeof COMPONENTS)[number]}`, ReturnType<typeof component>>;
}

export const fields = {
  material: group(t("Material", "Материал"), { ...materialFields, yieldStrength }),
  surface: group(t("Surface", "Поверхность"), surfaceFields)
    .default({})
    .help(
      t(
        "With neither a finish nor a roughness factor, 0.8 (fine turning) is taken.",
        "Без вида обработки и коэффициента шероховатости принимается 0,8 (тонкое точение).",
      ),
    ),
  size,
  requiredSafety,
  spots: table(
    t("Hot spots", "Опасные точки"),
    {
      name: text(t("Name", "Название")).optional(),
      diameter: positive("d", "mm", t("Neck diameter", "Диаметр шейки"), { max: 10_000 }),
      ...tensor("max"),
      ...tensor("min"),
      notchFactor: quantity("k", "", t("Notch factor", "Коэффициент концентрации"), { min: 1, max: 20 })
        .default(1)
        .help(t("Only for a notch that the model lacks.", "Только для концентратора, которого нет в модели.")),
      hardeningFactor: hardening("β_h", t("Hardening factor", "Коэффициент упрочнения")),
    },
    { maxRows: MAX_SPOTS, names: { name: ["spot", "точка", "наименование", "имя"], diameter: ["диаметр"] } },
  ).help(
    t(
      "`max` and `min` are the stress tensors of the two instants that bound the cycle, in the same axes, tension positive; they are not envelopes of each component.",
      "`max` и `min` — тензоры напряжений в два крайних момента цикла, в одних осях, растяжение положительно; это не огибающие отдельных компонент.",
    ),
  ),
};

export type SpotsInput = Values<typeof fields>;
/** All but the spots themselves. */
export type CriterionInput = Omit<SpotsInput, "spots">;

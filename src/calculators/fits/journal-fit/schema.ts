import { MAX_SIZE } from "../../../catalog/iso286/limits.ts";
import { group, positive, quantity, type Values } from "../../../input/schema.ts";
import { t } from "../../../sheet/text.ts";
import { fitName, MAX_LENGTH, system } from "../common/schema.ts";

const roughness = (symbol: string) => positive(symbol, "µm", t("Roughness Rz", "Шероховатость Rz"), { max: 1000 });
/** The limit catches most viscosities meant in mPa·s. */
const VISCOSITY = { max: 10 };

export const fields = {
  diameter: positive("d", "mm", t("Diameter of the journal", "Диаметр цапфы"), { max: MAX_SIZE }),
  length: positive("l", "mm", t("Length of the bearing", "Длина подшипника"), { max: MAX_LENGTH }).help(
    t(
      "From 0.4 to 1.5 diameters, unless a load curve is given.",
      "От 0,4 до 1,5 диаметра, если не задана кривая нагруженности.",
    ),
  ),
  load: positive("R", "N", t("Radial load", "Радиальная нагрузка"), { max: 1e10 }),
  speed: positive("n", "rpm", t("Speed", "Частота вращения"), { max: 1e6 }),
  oil: group(t("Oil", "Масло"), {
    viscosity: positive("μ_1", "Pa·s", t("Dynamic viscosity", "Динамическая вязкость"), VISCOSITY).help(
      t("At the film's temperature with the least clearance.", "При температуре масляного слоя и наименьшем зазоре."),
    ),
    viscosityAtMaxClearance: positive(
      "μ_2",
      "Pa·s",
      t("Viscosity at the greatest clearance", "Вязкость при наибольшем зазоре"),
      VISCOSITY,
    )
      .optional()
      .rare()
      .help(t("By default the same.", "По умолчанию та же.")),
  }),
  bush: group(t("Bush", "Вкладыш"), { roughness: roughness("Rz_D") }),
  shaft: group(t("Journal", "Цапфа"), { roughness: roughness("Rz_d") }),
  safety: quantity("k_h", "", t("Safety factor on the film", "Коэффициент запаса по толщине масляного слоя"), {
    min: 1,
    max: 100,
  }).default(2),
  filmAllowance: quantity("Δ", "µm", t("Allowance on the film", "Добавка на неразрывность масляного слоя"), {
    min: 0,
    max: 1000,
  })
    .default(3)
    .rare()
    .help(t("Usually 2 to 3 (recalled).", "Обычно 2–3 (по памяти).")),
  loadCurve: group(t("Load curve", "Кривая нагруженности"), {
    k: positive("k", "", t("Constant k", "Коэффициент k"), { max: 1000 }),
    m: positive("m", "", t("Constant m", "Коэффициент m"), { max: 1000 }),
  })
    .optional()
    .rare()
    .help(
      t(
        "The constants of C = k/(1 − χ) − m from a handbook, in place of the table of a 180° bearing.",
        "Коэффициенты формулы C = k/(1 − χ) − m из справочника, вместо таблицы для подшипника с углом охвата 180°.",
      ),
    ),
  fit: fitName("H7/e8"),
  system: system.when({ fit: false }),
};

export type BearingInput = Values<typeof fields>;

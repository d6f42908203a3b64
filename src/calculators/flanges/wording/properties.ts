import { t } from "../../../sheet/text.ts";

/** Each steel part: its name, and the letter of its symbols in English and in Russian. */
export const STEEL_PARTS = {
  flange: { name: t("Flange", "Фланец"), letter: t("f", "ф") },
  ring: { name: t("Loose ring", "Свободное кольцо"), letter: t("k", "к") },
  cover: { name: t("Cover", "Крышка"), letter: t("c", "кр") },
  bolts: { name: t("Bolts", "Болты"), letter: t("b", "б") },
  tubeSheet: { name: t("Tube sheet", "Трубная решётка"), letter: t("ts", "р") },
  washers: { name: t("Washers", "Шайбы"), letter: t("w", "ш") },
};

export type SteelPart = keyof typeof STEEL_PARTS;

/** In a symbol, # stands for the part's letter. */
export const PROPERTIES = {
  modulus20: { symbol: t("E_#^20", "E_#^20"), label: t("Elastic modulus at 20 °C", "Модуль упругости при 20 °C") },
  modulus: {
    symbol: t("E_#", "E_#"),
    label: t("Elastic modulus in operation", "Модуль упругости при расчётной температуре"),
  },
  expansion: { symbol: t("α_#", "α_#"), label: t("Thermal expansion", "Коэффициент линейного расширения") },
  allowable20: {
    symbol: t("[σ]_#^20", "[σ]_#^20"),
    label: t("Allowable stress at 20 °C", "Допускаемое напряжение при 20 °C"),
  },
  allowable: {
    symbol: t("[σ]_#", "[σ]_#"),
    label: t("Allowable stress in operation", "Допускаемое напряжение при расчётной температуре"),
  },
  yield20: { symbol: t("σ_y,#^20", "σ_т,#^20"), label: t("Yield strength at 20 °C", "Предел текучести при 20 °C") },
  yield: {
    symbol: t("σ_y,#", "σ_т,#"),
    label: t("Yield strength in operation", "Предел текучести при расчётной температуре"),
  },
  tensile20: {
    symbol: t("σ_u,#^20", "σ_в,#^20"),
    label: t("Tensile strength at 20 °C", "Временное сопротивление при 20 °C"),
  },
  tensile: {
    symbol: t("σ_u,#", "σ_в,#"),
    label: t("Tensile strength in operation", "Временное сопротивление при расчётной температуре"),
  },
  ruptureStrength: {
    symbol: t("σ_r,#", "σ_д,#"),
    label: t("Rupture strength for 10⁵ h", "Предел длительной прочности за 10⁵ ч"),
  },
  creepLimit: { symbol: t("σ_1%,#", "σ_1%,#"), label: t("Creep limit for 10⁵ h", "Предел ползучести за 10⁵ ч") },
};

export type Property = keyof typeof PROPERTIES;

export function propertySymbol(property: Property, part: SteelPart, language: "en" | "ru" = "en"): string {
  return PROPERTIES[property].symbol[language].replace("#", STEEL_PARTS[part].letter[language]);
}

export const GASKET_PROPERTIES = {
  factor: { symbol: "m", unit: "", label: t("Gasket factor", "Прокладочный коэффициент") },
  seatingStress: { symbol: "q_s", unit: "MPa", label: t("Seating stress", "Удельное давление обжатия") },
  allowableStress: { symbol: "[q]", unit: "MPa", label: t("Allowable gasket stress", "Допускаемое удельное давление") },
  compressionFactor: { symbol: "K_g", unit: "", label: t("Compression factor", "Коэффициент обжатия") },
  modulus: {
    symbol: "E_g0",
    unit: "MPa",
    label: t("Modulus of the gasket's material", "Условный модуль сжатия материала прокладки"),
  },
};

import { t } from "../sheet/text.ts";

/** Every calculator by area, each loaded on demand. An area's id is its folder and its page in docs/. */
export const AREAS = {
  flanges: {
    title: t("Flange joints", "Фланцевые соединения"),
    calculators: {
      flange: () => import("./flanges/flange.ts"),
      "flange-sizing": () => import("./flanges/flange-sizing.ts"),
    },
  },
  crankshafts: {
    title: t("Crankshafts", "Коленчатые валы"),
    calculators: {
      crankshaft: () => import("./crankshafts/crankshaft.ts"),
      "stress-fatigue": () => import("./crankshafts/stress-fatigue.ts"),
    },
  },
  inspection: {
    title: t("Inspection", "Контроль и измерения"),
    calculators: {
      "geometric-tolerance": () => import("./inspection/geometric-tolerance/geometric-tolerance.ts"),
      roughness: () => import("./inspection/roughness/roughness.ts"),
      instrument: () => import("./inspection/instrument/instrument.ts"),
      measurement: () => import("./inspection/measurement/measurement.ts"),
      "gauge-blocks": () => import("./inspection/gauge-blocks/gauge-blocks.ts"),
      "preferred-number": () => import("./inspection/preferred-number/preferred-number.ts"),
    },
  },
};

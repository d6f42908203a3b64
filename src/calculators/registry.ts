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
};

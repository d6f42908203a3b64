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
  bolts: {
    title: t("Bolted joints", "Болтовые соединения"),
    calculators: {
      "bolted-joint": () => import("./bolts/bolted-joint.ts"),
      "bolt-row": () => import("./bolts/bolt-row.ts"),
    },
  },
  crankshafts: {
    title: t("Crankshafts", "Коленчатые валы"),
    calculators: {
      crankshaft: () => import("./crankshafts/crankshaft.ts"),
      "stress-fatigue": () => import("./crankshafts/stress-fatigue.ts"),
      "crankshaft-fe": () => import("./crankshafts/crankshaft-fe.ts"),
    },
  },
  fatigue: {
    title: t("Fatigue testing", "Испытания на усталость"),
    calculators: {
      "load-record": () => import("./fatigue/load-record/load-record.ts"),
      "block-program": () => import("./fatigue/block-program/block-program.ts"),
      "random-sequence": () => import("./fatigue/random-sequence/random-sequence.ts"),
      "sn-curve": () => import("./fatigue/sn-curve/sn-curve.ts"),
      "endurance-limit": () => import("./fatigue/endurance-limit/endurance-limit.ts"),
      "fatigue-life": () => import("./fatigue/fatigue-life/fatigue-life.ts"),
      "test-plan": () => import("./fatigue/test-plan/test-plan.ts"),
      scatter: () => import("./fatigue/scatter/scatter.ts"),
    },
  },
  fits: {
    title: t("Limits, fits and dimension chains", "Допуски, посадки и размерные цепи"),
    calculators: {
      fit: () => import("./fits/fit/fit.ts"),
      "press-fit": () => import("./fits/press-fit/press-fit.ts"),
      "journal-fit": () => import("./fits/journal-fit/journal-fit.ts"),
      gauge: () => import("./fits/gauge/gauge.ts"),
      chain: () => import("./fits/chain/chain.ts"),
      "selective-assembly": () => import("./fits/selective-assembly/selective-assembly.ts"),
    },
  },
  joints: {
    title: t("Standard joints", "Типовые соединения"),
    calculators: {
      thread: () => import("./joints/thread/thread.ts"),
      "bearing-fit": () => import("./joints/bearing-fit/bearing-fit.ts"),
      key: () => import("./joints/key/key.ts"),
      spline: () => import("./joints/spline/spline.ts"),
      cone: () => import("./joints/cone/cone.ts"),
      "gear-accuracy": () => import("./joints/gear-accuracy/gear-accuracy.ts"),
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

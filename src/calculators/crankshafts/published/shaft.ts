import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";
import { ANNEX_DIAGRAM } from "../tables/annex-diagram.ts";
import {
  CONTRADICTS,
  CURVE,
  figures,
  LOST_ARM,
  MISPRINT,
  NEAR,
  NOT_FILLET,
  NOT_PIN,
  OMITS,
  OTHER_DIAGRAM,
  OWN_FACTORS,
  SIGNS,
  TANGENTIAL,
  TWICE,
  UNEVEN,
  UNEXPLAINED,
  WIDE,
  WRONG_FACTOR,
} from "./reasons.ts";

const pin = {
  diameter: 155,
  length: 100,
  filletRadius: 9,
  bore: 75,
  boreOffset: 7.5,
  boreDistance: 36,
  oilHole: 10,
  oilHoleAngle: 90,
};
const rotating = { rodRotating: 19.02, pin: 10.3904, web: -4.5853 };

/** Engine 6Ч23/30-1000. The limits in torsion and the roughness factor are not printed: they follow from A5 and A6. */
const shaft = {
  calc: "crankshaft",
  throw: { span: 300 },
  journal: { diameter: 160, length: 95, filletRadius: 9, bore: 75, boreDistance: 31, oilHole: 10 },
  pin,
  web: { width: 250, thickness: 52.5 },
  material: {
    type: "ductile-iron",
    tensileStrength: 700,
    bendingEndurance: 315,
    torsionEndurance: 189,
    pulsatingTorsion: 315,
  },
  surface: { roughnessFactor: 1 },
};
const engine = {
  throws: 6,
  bore: 230,
  stroke: 300,
  speed: 1000,
  rodRatio: 0.265,
  phaseShifts: [0, 240, 480, 120, 600, 360],
};
// Table A1 swaps the reciprocating mass with the rod's share of it.
const running = { ...shaft, indicator: { diagram: ANNEX_DIAGRAM }, masses: { reciprocating: 34.62, ...rotating } };

export const examples: readonly PublishedExample[] = [
  {
    source: t(
      "Р.008-2004, Annex, example 1 and the torques of example 2 (tables A1–A4, A7)",
      "Р.008-2004, приложение, пример 1 и моменты примера 2 (табл. A1–A4, A7)",
    ),
    case: {
      ...running,
      engine: { ...engine, angleStep: 5 },
      start: { pressureFactor: 1.2, filletAllowable: "general" },
    },
    figures: [
      ...figures({ abs: 0, unit: "MPa" }, { "allowable.general": 329 }),
      ...figures({ abs: 0 }, { "start.throw": 5 }),
      ...figures(
        { differs: TWICE, unit: "MPa" },
        {
          "throw.1.journalHole.stress": 85.346,
          "throw.2.journalHole.stress": 86.43,
          "throw.3.journalHole.stress": 85.321,
          "throw.4.journalHole.stress": 75.727,
          "throw.5.journalHole.stress": 80.306,
          "throw.6.journalHole.stress": 71.613,
          "throw.1.webNarrow.stress": 36.743,
          "throw.2.webNarrow.stress": 29.928,
          "throw.3.webNarrow.stress": 36.035,
          "throw.4.webNarrow.stress": 33.162,
          "throw.5.webNarrow.stress": 39.887,
          "throw.6.webNarrow.stress": 32.454,
        },
      ),
      ...figures(
        { differs: NOT_FILLET, unit: "MPa" },
        {
          "throw.1.journalFillet.stress": 133.397,
          "throw.2.journalFillet.stress": 130.047,
          "throw.3.journalFillet.stress": 133.052,
          "throw.4.journalFillet.stress": 132.809,
          "throw.5.journalFillet.stress": 138.677,
          "throw.6.journalFillet.stress": 132.489,
        },
      ),
      ...figures(
        { differs: WIDE, unit: "MPa" },
        {
          "throw.1.webWide.stress": 50.217,
          "throw.2.webWide.stress": 50.217,
          "throw.3.webWide.stress": 50.217,
          "throw.4.webWide.stress": 50.217,
          "throw.5.webWide.stress": 50.217,
          "throw.6.webWide.stress": 50.217,
        },
      ),
      ...figures(
        { differs: NOT_PIN, unit: "MPa" },
        {
          "throw.1.pinHole.stress": 86.051,
          "throw.2.pinHole.stress": 85.481,
          "throw.3.pinHole.stress": 85.644,
          "throw.4.pinHole.stress": 85.363,
          "throw.5.pinHole.stress": 92.998,
          "throw.6.pinHole.stress": 85.004,
        },
      ),
      ...figures(
        { differs: OMITS, unit: "MPa" },
        {
          "throw.1.pinFillet.stress": 110.735,
          "throw.2.pinFillet.stress": 110.076,
          "throw.3.pinFillet.stress": 110.421,
          "throw.4.pinFillet.stress": 110.204,
          "throw.5.pinFillet.stress": 116.192,
          "throw.6.pinFillet.stress": 109.928,
        },
      ),
      ...figures({ differs: LOST_ARM, unit: "MPa" }, { "start.journalHole.stress": 59 }),
      ...figures({ differs: LOST_ARM }, { "start.journalHole.safety": 5.58 }),
      ...figures(
        { differs: NEAR, unit: "MPa" },
        { "start.journalFillet.stress": 228, "start.pinHole.stress": 151, "start.pinFillet.stress": 193 },
      ),
      ...figures(
        { differs: NEAR },
        { "start.journalFillet.safety": 1.44, "start.pinHole.safety": 2.18, "start.pinFillet.safety": 1.71 },
      ),
      ...figures(
        { differs: OTHER_DIAGRAM, unit: "N·m" },
        {
          "journal.2.torque.max": 8142,
          "journal.3.torque.max": 10864,
          "journal.3.torque.min": -8414,
          "journal.4.torque.max": 9216,
          "journal.4.torque.min": -5612,
          "journal.5.torque.max": 10952,
          "journal.5.torque.min": -8223,
          "journal.6.torque.max": 9926,
          "journal.7.torque.max": 8200,
        },
      ),
      ...figures({ rel: 0.0005, unit: "N·m" }, { "journal.2.torque.min": -5478 }),
      ...figures({ differs: UNEVEN, unit: "N·m" }, { "journal.6.torque.min": -11243, "journal.7.torque.min": -7039 }),
      ...figures({ rel: 0.0001, unit: "MPa" }, { "throw.1.rearWeb.pinSide.bending.min": -29.688 }),
      ...figures({ differs: OTHER_DIAGRAM, unit: "MPa" }, { "throw.1.rearWeb.pinSide.bending.max": 45.834 }),
    ],
  },
  {
    source: t(
      "Р.008-2004, Annex, example 2 (tables A4–A7), from the loads and endurance limits that those tables imply",
      "Р.008-2004, приложение, пример 2 (табл. A4–A7), по нагрузкам и пределам выносливости, которые следуют из этих таблиц",
    ),
    case: {
      ...shaft,
      engine: { throws: 6, stroke: 300, speed: 1000 },
      masses: rotating,
      pin: { ...pin, offsetFactor: 1 },
      loads: {
        tangential: [54280, -36520],
        radial: [195255, -71614],
        journalTorque: [
          [8142, -5478],
          [10864, -8414],
          [9216, -5612],
          [10952, -8223],
          [9926, -11243],
          [8200, -7039],
        ],
        pinTorque: [
          [4071.3, -2739.5],
          [9334.0, -6068.5],
          [10023.0, -6955.2],
          [9544.8, -6742.4],
          [10036.2, -9148.8],
          [9063.1, -9141.2],
        ],
      },
    },
    figures: [
      ...figures(
        { rel: 0.0001, unit: "MPa" },
        {
          "journal.2.shear.max": 10.638,
          "journal.2.shear.min": -7.157,
          "journal.3.shear.max": 14.194,
          "journal.3.shear.min": -10.993,
          "journal.4.shear.max": 12.041,
          "journal.5.shear.max": 14.308,
          "journal.5.shear.min": -10.744,
          "journal.6.shear.max": 12.968,
          "journal.6.shear.min": -14.689,
          "journal.7.shear.max": 10.713,
          "journal.7.shear.min": -9.197,
          "throw.1.pinHole.bending.max": 11.782,
          "throw.1.pinHole.bending.min": -7.927,
        },
      ),
      ...figures(
        { differs: CONTRADICTS, unit: "MPa" },
        {
          "journal.2.shear.amplitude": 7.96,
          "journal.2.shear.mean": 0.79,
          "journal.3.shear.amplitude": 12.11,
          "journal.3.shear.mean": 1.11,
          "journal.4.shear.amplitude": 8.82,
          "journal.4.shear.mean": 1.5,
          "journal.5.shear.amplitude": 11.87,
          "journal.5.shear.mean": 1.24,
          "journal.6.shear.amplitude": 10.18,
          "journal.6.shear.mean": 2.93,
          "journal.7.shear.amplitude": 6.09,
          "journal.7.shear.mean": 4.53,
        },
      ),
      ...figures(
        { differs: WRONG_FACTOR },
        {
          "journal.2.hole.fatigue": 5.175,
          "journal.3.hole.fatigue": 4.053,
          "journal.4.hole.fatigue": 5.236,
          "journal.5.hole.fatigue": 4.071,
          "journal.6.hole.fatigue": 3.729,
          "journal.7.hole.fatigue": 5.141,
        },
      ),
      ...figures(
        { differs: UNEXPLAINED },
        {
          "journal.2.fillet.fatigue": 10.62,
          "journal.3.fillet.fatigue": 4.67,
          "journal.4.fillet.fatigue": 4.31,
          "journal.5.fillet.fatigue": 4.32,
          "journal.6.fillet.fatigue": 4.12,
          "journal.7.fillet.fatigue": 5.63,
        },
      ),
      ...figures(
        { differs: OWN_FACTORS },
        {
          "throw.1.pinFillet.fatigue.torsion": 12.089,
          "throw.1.rearWeb.pinSide.fatigue.total": 1.684,
          "throw.2.pinFillet.fatigue.torsion": 5.34,
          "throw.2.rearWeb.pinSide.fatigue.total": 1.621,
          "throw.3.pinFillet.fatigue.torsion": 4.854,
          "throw.3.rearWeb.pinSide.fatigue.total": 1.605,
          "throw.4.pinFillet.fatigue.torsion": 5.063,
          "throw.4.rearWeb.pinSide.fatigue.total": 1.612,
          "throw.5.pinFillet.fatigue.torsion": 4.332,
          "throw.5.rearWeb.pinSide.fatigue.total": 1.583,
          "throw.6.pinFillet.fatigue.torsion": 4.58,
          "throw.6.rearWeb.pinSide.fatigue.total": 1.594,
        },
      ),
      ...figures(
        { rel: 0.0001 },
        {
          "throw.1.pinHole.fatigue.total": 7.386,
          "throw.2.pinHole.fatigue.total": 4.714,
          "throw.6.pinHole.fatigue.torsion": 4.714,
        },
      ),
      ...figures(
        { differs: TANGENTIAL },
        {
          "throw.1.pinFillet.fatigue.total": 6.27,
          "throw.2.pinFillet.fatigue.total": 4.317,
          "throw.3.pinFillet.fatigue.total": 4.048,
          "throw.4.pinFillet.fatigue.total": 4.166,
          "throw.5.pinFillet.fatigue.total": 3.73,
          "throw.6.pinFillet.fatigue.total": 3.885,
          "throw.1.pinFillet.fatigue.bending": 7.334,
        },
      ),
      ...figures(
        { differs: SIGNS },
        {
          "throw.1.rearWeb.journalSide.fatigue.total": 1.313,
          "throw.2.rearWeb.journalSide.fatigue.total": 1.268,
          "throw.3.rearWeb.journalSide.fatigue.total": 1.259,
          "throw.4.rearWeb.journalSide.fatigue.total": 1.262,
          "throw.5.rearWeb.journalSide.fatigue.total": 1.24,
          "throw.6.rearWeb.journalSide.fatigue.total": 1.25,
          "throw.1.rearWeb.journalSide.fatigue.bending": 1.326,
        },
      ),
      ...figures(
        { rel: 0.0002 },
        {
          "throw.2.pinHole.fatigue.torsion": 5.493,
          "throw.4.pinHole.fatigue.torsion": 5.208,
          "throw.4.pinHole.fatigue.total": 4.53,
          "throw.5.pinHole.fatigue.torsion": 4.458,
          "throw.5.pinHole.fatigue.total": 4.01,
          "throw.6.pinHole.fatigue.total": 4.193,
        },
      ),
      ...figures({ rel: 0.0002, unit: "MPa" }, { "journal.4.shear.min": -7.333 }),
      ...figures({ rel: 0.0005 }, { "throw.3.pinHole.fatigue.torsion": 4.993, "throw.3.pinHole.fatigue.total": 4.386 }),
      ...figures(
        { differs: TANGENTIAL, unit: "MPa" },
        { "throw.1.pinFillet.bending.max": 15.709, "throw.1.pinFillet.bending.min": -10.57 },
      ),
      ...figures(
        { differs: SIGNS, unit: "MPa" },
        { "throw.1.rearWeb.journalSide.bending.max": 58.174, "throw.1.rearWeb.journalSide.bending.min": -37.681 },
      ),
    ],
  },
  {
    source: t(
      "Р.008-2004, Annex, example 3: the load cases, at angles solved from the ratios of the printed forces",
      "Р.008-2004, приложение, пример 3: расчётные случаи при углах, найденных по отношениям напечатанных сил",
    ),
    case: {
      ...running,
      engine: { ...engine, angleStep: 2 },
      pin: { ...pin, diameter: 125 },
      fe: { throw: 5, angles: [256, 384, 608, 248] },
    },
    figures: [
      ...figures({ differs: CURVE, unit: "N·m" }, { "loadCase.1.frontTorque": 11633, "loadCase.1.rearTorque": 8123 }),
      ...figures({ rel: 0.001, unit: "N" }, { "loadCase.1.radial": -63596, "loadCase.4.radial": -69489 }),
      ...figures({ rel: 0.0005, unit: "N" }, { "loadCase.1.tangential": -23395, "loadCase.2.radial": -36980 }),
      ...figures({ rel: 0.003, unit: "N·m" }, { "loadCase.2.frontTorque": -8077, "loadCase.3.rearTorque": 7630 }),
      ...figures({ rel: 0.005, unit: "N·m" }, { "loadCase.2.rearTorque": -5248 }),
      ...figures({ differs: MISPRINT, unit: "N" }, { "loadCase.2.tangential": 18660 }),
      ...figures({ differs: MISPRINT, unit: "N·m" }, { "loadCase.3.frontTorque": 250 }),
      ...figures({ differs: CURVE, unit: "N" }, { "loadCase.3.radial": 191513, "loadCase.3.tangential": 34174 }),
      ...figures({ rel: 0.002, unit: "N·m" }, { "loadCase.4.frontTorque": 9592, "loadCase.4.rearTorque": 7732 }),
      ...figures({ rel: 0.002, unit: "N" }, { "loadCase.4.tangential": -12400 }),
    ],
  },
];

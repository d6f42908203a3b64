import { t } from "../../../sheet/text.ts";
import type { PublishedExample } from "../../calculator.ts";
import { inTextbook } from "../common/sources.ts";

const ROUNDED_UP = t(
  "The book rounds 39.6 up to 40, which overshoots the closing tolerance.",
  "В книге 39,6 округлено до 40, из-за чего допуск замыкающего звена превышен.",
);

export const examples: readonly PublishedExample[] = [
  {
    source: inTextbook("problem 9", "задача 9"),
    case: {
      calc: "chain",
      links: [
        { name: "A1", dimension: "60 ±0.14", direction: "increasing" },
        { name: "A2", dimension: "48 ±0.1", direction: "decreasing" },
      ],
    },
    figures: [
      { id: "links.1.max", printed: 60.14, unit: "mm" },
      { id: "links.1.min", printed: 59.86, unit: "mm" },
      { id: "links.1.tolerance", printed: 280, unit: "µm" },
      { id: "links.2.max", printed: 48.1, unit: "mm" },
      { id: "links.2.min", printed: 47.9, unit: "mm" },
      { id: "links.2.tolerance", printed: 200, unit: "µm" },
      { id: "closing.nominal", printed: 12, unit: "mm" },
      { id: "worstCase.max", printed: 12.24, unit: "mm" },
      { id: "worstCase.min", printed: 11.76, unit: "mm" },
      { id: "worstCase.tolerance", printed: 480, unit: "µm" },
      { id: "worstCase.upper", printed: 240, unit: "µm" },
      { id: "worstCase.lower", printed: -240, unit: "µm" },
    ],
  },
  {
    source: inTextbook("problem 10", "задача 10"),
    case: {
      calc: "chain",
      closing: { min: "1 mm", max: "1.75 mm" },
      allocate: "equal-grade",
      links: [
        { name: "A1", size: "101 mm", direction: "increasing", kind: "hole" },
        { name: "A2", size: "50 mm", direction: "increasing", kind: "hole" },
        { name: "A3", size: "5 mm", direction: "decreasing", kind: "shaft" },
        { name: "A4", size: "140 mm", direction: "decreasing", kind: "shaft" },
        { name: "A5", size: "5 mm", direction: "decreasing", kind: "shaft" },
      ],
    },
    figures: [
      { id: "closing.nominal", printed: 1, unit: "mm" },
      { id: "allocation.units", printed: 97.28, abs: 0.005 },
      { id: "links.1.grade", printed: 11 },
      { id: "links.2.grade", printed: 11 },
      { id: "links.3.grade", printed: 11 },
      { id: "links.4.grade", printed: 10 },
      { id: "links.5.grade", printed: 11 },
      { id: "links.1.upper", printed: 220, unit: "µm" },
      { id: "links.2.upper", printed: 160, unit: "µm" },
      { id: "links.3.lower", printed: -75, unit: "µm" },
      { id: "links.4.lower", printed: -160, unit: "µm" },
      { id: "links.5.lower", printed: -75, unit: "µm" },
      { id: "worstCase.upper", printed: 690, unit: "µm" },
      { id: "worstCase.lower", printed: 0, unit: "µm" },
    ],
  },
  {
    source: inTextbook("problem 11", "задача 11"),
    case: {
      calc: "chain",
      links: [
        { name: "A1", dimension: "60 h8", direction: "increasing" },
        { name: "A2", dimension: "40 h8", direction: "decreasing" },
      ],
    },
    figures: [
      { id: "closing.nominal", printed: 20, unit: "mm" },
      { id: "links.1.tolerance", printed: 46, unit: "µm" },
      { id: "links.2.tolerance", printed: 39, unit: "µm" },
      { id: "worstCase.tolerance", printed: 85, unit: "µm" },
      { id: "probable.tolerance", printed: 60, unit: "µm", abs: 0.5 },
    ],
  },
  {
    source: inTextbook("problem 12", "задача 12"),
    case: {
      calc: "chain",
      closing: { min: "73.944 mm", max: "74.056 mm" },
      links: [
        { name: "A1", size: "60 mm", upper: "20 µm", lower: "-20 µm", ratio: -0.7 },
        { name: "A2", size: "73.8 mm", upper: "20 µm", lower: "-20 µm", ratio: 0.714 },
        { name: "A3", size: "111.86 mm", upper: "20 µm", lower: "-20 µm", ratio: 0.7 },
        { name: "A4", size: "21 mm", upper: "20 µm", lower: "-20 µm", ratio: -0.714 },
      ],
    },
    figures: [
      { id: "closing.nominal", printed: 74, unit: "mm", abs: 0.002 },
      { id: "worstCase.upper", printed: 56.56, unit: "µm" },
      { id: "worstCase.lower", printed: -56.56, unit: "µm" },
    ],
  },
  {
    source: inTextbook("problem 12, allocation", "задача 12, назначение допусков"),
    case: {
      calc: "chain",
      closing: { min: "73.944 mm", max: "74.056 mm" },
      allocate: "equal-tolerance",
      links: [
        { name: "A1", size: "60 mm", ratio: -0.7 },
        { name: "A2", size: "73.8 mm", ratio: 0.714 },
        { name: "A3", size: "111.86 mm", ratio: 0.7, adjusting: true },
        { name: "A4", size: "21 mm", ratio: -0.714 },
      ],
    },
    figures: [
      { id: "allocation.tolerance", printed: 40, unit: "µm", abs: 0.5 },
      { id: "worstCase.min", printed: 73.944, unit: "mm" },
      { id: "worstCase.max", printed: 74.056, unit: "mm" },
      { id: "links.1.tolerance", printed: 40, unit: "µm", differs: ROUNDED_UP },
    ],
  },
];

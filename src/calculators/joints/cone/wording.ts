import { fitLabels, sizeLabels } from "../../../catalog/size-blocks.ts";
import { t } from "../../../sheet/text.ts";
import type { Wording } from "../../calculator.ts";

export const WORDS = {
  standard: "ГОСТ 8908-81",
  geometry: t("Geometry", "Геометрия конуса"),
  sketch: t("The cone", "Эскиз конуса"),
  tolerance: t("Tolerance of the angle", "Допуск угла конуса"),
  joint: t("Conical joint", "Коническое соединение"),
  measuring: t("Measuring the angle", "Измерение угла"),
  steep: t(
    "The taper is above 1:3, so the tolerance goes by the length of the generator.",
    "Конусность больше 1:3, поэтому допуск назначается по длине образующей.",
  ),
  shallow: t(
    "The taper is at most 1:3, so the tolerance goes by the length of the cone.",
    "Конусность не больше 1:3, поэтому допуск назначается по длине конуса.",
  ),
  socket: t("Socket", "Внутренний конус"),
  plug: t("Plug", "Наружный конус"),
  diameter: t("Ø{size}", "Ø{size}"),
  zones: t("Tolerance zones of the socket's and the plug's diameter", "Поля допусков диаметров конусов"),
  usualFit: t("The joint has no fit: {fit} is taken.", "Посадка соединения не задана: принята {fit}."),
  axialOnly: t(
    "The axial shift is positive where the plug enters deeper than nominal. It leaves out errors of angle and form.",
    "Осевое смещение положительно, если конус входит глубже номинального положения. Погрешности угла и формы в нём не учтены.",
  ),
  steepSineBar: t(
    "Above 45° a sine bar loses its accuracy quickly.",
    "При угле свыше 45° точность синусной линейки быстро падает.",
  ),
  noReading: t("The angle is not checked: give sineBar.difference.", "Угол не проверен: задайте sineBar.difference."),
  noTolerance: t(
    "The measured angle is not checked: give grade or angleTolerance.",
    "Измеренный угол не проверен: задайте grade или angleTolerance.",
  ),
};

export const REFUSALS = {
  taper: t(
    "{text} is not a taper from {min} to {max}; write it like 1:20 or 0.05",
    "{text} — не конусность от {min} до {max}; примеры записи: 1:20 или 0,05",
  ),
  taperAndAngle: t("follows from taper; give one of the two", "следует из конусности taper; задайте одно из двух"),
  tooFew: t("is required, unless taper or angle is given", "обязательное поле, если не заданы taper или angle"),
  tooMany: t(
    "follows from the two diameters and the length; leave out one of the four",
    "следует из двух диаметров и длины; уберите одну из четырёх величин",
  ),
  notSmaller: t("must be less than {other}, {size}", "должно быть меньше, чем {other}: {size}"),
  pastApex: t(
    "leaves no smallDiameter: the cone comes to a point at {longest} mm",
    "не остаётся малого основания smallDiameter: конус сходится в точку на длине {longest} мм",
  ),
  forTolerance: t("is required for the tolerance of the angle", "обязательное поле, если задан допуск угла"),
  tooLong: t(
    "the grades are tabulated up to {longest} mm, and this cone measures {length}; give angleTolerance",
    "степени точности приведены для длин до {longest} мм, а здесь {length}; задайте angleTolerance",
  ),
  noDiameter: t(
    "is required where the large diameter is not known",
    "обязательное поле, если диаметр большого основания неизвестен",
  ),
  oneMethod: t("give one way of measuring at a time, not {methods}", "задайте один способ измерения, а не {methods}"),
  emptySineBar: t(
    "is required, unless span and difference are given",
    "обязательное поле, если не заданы span и difference",
  ),
  noSpan: t("is required with a difference of readings", "обязательное поле, если задана разность показаний"),
  ballDepth: t(
    "must be above {least} mm: otherwise these balls touch no one cone",
    "должно быть больше {least} мм: иначе шарики не могут касаться одного конуса",
  ),
};

export const wording: Wording = {
  labels: {
    largeDiameter: t("Large diameter", "Диаметр большого основания"),
    smallDiameter: t("Small diameter", "Диаметр малого основания"),
    length: t("Length", "Длина конуса"),
    taper: t("Taper", "Конусность"),
    taperRatio: t("Taper as a ratio", "Конусность в виде отношения"),
    slope: t("Slope", "Уклон"),
    angle: t("Cone angle", "Угол конуса"),
    angleInMinutes: t("Cone angle in minutes and seconds", "Угол конуса в минутах и секундах"),
    halfAngle: t("Half-angle", "Угол уклона"),
    "tolerance.length": t("Length that sets the tolerance", "Длина, по которой назначается допуск"),
    "tolerance.angle": t("Tolerance of the angle", "Допуск угла"),
    "tolerance.seconds": t("Tolerance of the angle in seconds", "Допуск угла в секундах"),
    "tolerance.normal": t(
      "Tolerance square to the generator",
      "Допуск угла как отрезок на перпендикуляре к образующей",
    ),
    "tolerance.diametral": t("Tolerance of the difference of diameters", "Допуск на разность диаметров"),
    "tolerance.upper": t("Upper deviation of the angle", "Верхнее отклонение угла"),
    "tolerance.lower": t("Lower deviation of the angle", "Нижнее отклонение угла"),
    ...sizeLabels("socket", WORDS.socket),
    ...sizeLabels("plug", WORDS.plug),
    ...fitLabels("fit", t("Fit", "Посадка")),
    "axial.min": t("Least axial shift", "Наименьшее осевое смещение"),
    "axial.max": t("Largest axial shift", "Наибольшее осевое смещение"),
    "axial.tolerance": t("Axial tolerance", "Осевой допуск"),
    "axial.driveUp": t("Drive-up for the interference", "Осевой натяг"),
    "sineBar.blocks": t("Stack of gauge blocks", "Размер блока концевых мер"),
    "balls.radiusDifference": t("Difference of the balls' radii", "Разность радиусов шариков"),
    "measured.angle": t("Measured angle", "Измеренный угол"),
    "measured.error": t("Error of the angle", "Отклонение угла"),
    "check.angle": t("Error of the cone angle", "Отклонение угла конуса"),
  },
  symbols: { α_m: "α_изм", D_b: "D_ш", d_b: "d_ш", D_r: "D_к", d_r: "d_к", l_r: "l_к", L_s: "L_л" },
};

import { t } from "../../../sheet/text.ts";

export const REFUSALS = {
  notAThread: t(
    "{text} is not a metric or trapezoidal thread; write it like M12-6g, M8x1-6H/7g6g or Tr40x6-7H/7e",
    "{text} — не метрическая и не трапецеидальная резьба; примеры записи: M12-6g, M8x1-6H/7g6g, Tr40x6-7H/7e",
  ),
  buttress: t(
    "{text} is a buttress thread, which is not tabulated here; only M and Tr threads are",
    "{text} — упорная резьба, таблиц для неё нет; рассчитываются только резьбы M и Tr",
  ),
  diameter: t(
    "the diameter is {diameter} mm; it must be from {min} to {max} mm",
    "диаметр {diameter} мм; допустим от {min} до {max} мм",
  ),
  noPitch: t(
    "there is no coarse pitch for {diameter} mm; write the pitch, as in M72x6 or Tr40x7",
    "для диаметра {diameter} мм крупного шага нет; укажите шаг, например M72x6 или Tr40x7",
  ),
  onlyFinePitches: t(
    "there is no coarse pitch for {diameter} mm; write one of the fine pitches: {pitches}",
    "для диаметра {diameter} мм крупного шага нет; укажите один из мелких: {pitches}",
  ),
  noSuchPitch: t(
    "there is no pitch {pitch} mm here; use one of: {pitches}",
    "шага {pitch} мм нет; допустимы: {pitches}",
  ),
  boltLength: t(
    "{pitch} looks like a bolt length, not a pitch; leave it out, or write one of the pitches: {pitches}",
    "{pitch} похоже на длину болта, а не на шаг; уберите это число или укажите один из шагов: {pitches}",
  ),
  lead: t(
    "the lead {lead} mm must be a whole number of pitches of {pitch} mm, from 1 to {max}",
    "ход {lead} мм должен содержать целое число шагов {pitch} мм, от 1 до {max}",
  ),
  notAClass: {
    metric: t(
      "{text} is not a thread class; write it like 6g, 7g6g or 6H/6g, with c to h for a bolt and E to H for a nut",
      "{text} — не поле допуска резьбы; примеры: 6g, 7g6g, 6H/6g; для болта буквы от c до h, для гайки от E до H",
    ),
    trapezoidal: t(
      "{text} is not a class of a trapezoidal thread; write one grade with c, e, g or h for a screw, or H for a nut: 7H/7e",
      "{text} — не поле допуска трапецеидальной резьбы; нужна одна степень точности с буквой c, e, g или h для винта, H для гайки: 7H/7e",
    ),
  },
  tightClass: t(
    "{text} belongs to an interference or transition fit, which is not tabulated here; only clearance fits are",
    "{text} относится к посадке с натягом или переходной, таблиц для них нет; рассчитываются только посадки с зазором",
  ),
  noSuchGrade: t("the grade in {text} must be from 3 to 10", "степень точности в {text} должна быть от 3 до 10"),
  wrongOrder: t(
    "in {text} the nut must come first, in capitals, and the bolt second, in small letters: 6H/6g",
    "в {text} первой должна идти гайка (прописной буквой), вторым — болт (строчной): 6H/6g",
  ),
  twice: t(
    "{text} repeats a part of the designation; keep one, and write a fit as 6H/6g",
    "{text} повторяет часть обозначения; оставьте одну, а посадку пишите как 6H/6g",
  ),
  noCrestTolerance: {
    external: t(
      "{name}: at pitch {pitch} mm a bolt's major diameter has no grade {grade}; it has: {grades}",
      "{name}: при шаге {pitch} мм для наружного диаметра болта нет степени точности {grade}; есть: {grades}",
    ),
    internal: t(
      "{name}: at pitch {pitch} mm a nut's minor diameter has no grade {grade}; it has: {grades}",
      "{name}: при шаге {pitch} мм для внутреннего диаметра гайки нет степени точности {grade}; есть: {grades}",
    ),
  },
  noDeviation: t(
    "the deviation of {name} is not tabulated here for pitch {pitch} mm; give it from the standard, in µm with its sign",
    "основного отклонения поля {name} для шага {pitch} мм в таблице нет; задайте его по стандарту, в мкм со знаком",
  ),
  noPitchTolerance: t(
    "the pitch-diameter tolerance of {name} is not tabulated here for diameter {diameter} mm and pitch {pitch} mm; give it from the standard, in µm",
    "допуска среднего диаметра поля {name} для диаметра {diameter} мм и шага {pitch} мм в таблице нет; задайте его по стандарту, в мкм",
  ),
  noCore: t(
    "leaves the bolt no core: a limit of size is not above zero",
    "у болта не остаётся стержня: предельный размер не больше нуля",
  ),
  wire: t(
    "is {wire}; to rest on the flanks and stand above the crests it must be from {min} to {max} mm",
    "задано {wire}; чтобы проволочка лежала на боковых сторонах и выступала над вершинами, нужно от {min} до {max} мм",
  ),
  reading: t(
    "is {reading}, no more than the wires themselves; give the whole size over them, about {expected}",
    "задано {reading} — не больше самих проволочек; нужен весь размер по проволочкам, около {expected}",
  ),
  wiresInNut: t(
    "wires measure an external thread only; for a nut give measured.pitchDiameter",
    "проволочками измеряют только наружную резьбу; для гайки задайте measured.pitchDiameter",
  ),
  twoDiameters: t(
    "follows from wires.reading; give one of the two",
    "вычисляется по wires.reading; задайте одно из двух",
  ),
  whichPart: t(
    "is required for a fit: external or internal",
    "обязательное поле для посадки: external (болт) или internal (гайка)",
  ),
  partWithoutClass: t(
    "is {part}, but the designation has no class for that part; capitals are internal",
    "задано {part}, но в обозначении нет поля допуска этой детали; прописные буквы — внутренняя резьба",
  ),
};

export const WARNINGS = {
  classAssumed: t(
    "The designation has no class: the usual {fit} is taken.",
    "В обозначении нет поля допуска: принята обычная посадка {fit}.",
  ),
  crestGrade: t(
    "A bolt's major diameter has only the grades 4, 6 and 8: {name} is read as {name}{grade}{letter}.",
    "Для наружного диаметра болта есть только степени точности 4, 6 и 8: {name} прочитано как {name}{grade}{letter}.",
  ),
  nonStandard: t(
    "ISO 261 has no thread of diameter {diameter} mm and pitch {pitch} mm.",
    "Резьбы диаметром {diameter} мм с шагом {pitch} мм в ГОСТ 8724 (ISO 261) нет.",
  ),
  multiStart: t(
    "The tolerances are those of a single-start thread. The standards for multi-start trapezoidal threads differ.",
    "Приняты допуски однозаходной резьбы. Стандарты на многозаходную трапецеидальную резьбу задают другие.",
  ),
  otherGroup: t(
    "The designation states group {stated}, but the length of engagement falls in group {group}.",
    "В обозначении указана группа {stated}, но длина свинчивания относится к группе {group}.",
  ),
  steepLead: t(
    "The lead angle is {psi}. Above {max}° the sizes over wires are approximate.",
    "Угол подъёма {psi}. При угле свыше {max}° размеры по проволочкам приближённые.",
  ),
  noPitchDiameter: t(
    "The pitch diameter is not checked: give measured.pitchDiameter or wires.reading.",
    "Средний диаметр не проверен: задайте measured.pitchDiameter или wires.reading.",
  ),
};

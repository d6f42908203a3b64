import { t } from "../../../../sheet/text.ts";

export const refusals = {
  standard: t(
    "the finite-element analysis follows Р.008-2004 only; write r-008, or remove the line",
    "расчёт методом конечных элементов ведётся только по Р.008-2004; укажите r-008 или уберите строку",
  ),
  loads: t(
    "gives only extremes, and the analysis needs a whole cycle; give indicator.diagram instead",
    "задаёт только крайние значения, а нужен весь цикл; задайте вместо этого indicator.diagram",
  ),
  builtUp: t(
    "a built-up shaft needs the continuous scheme (1.3.6); set fe.scheme to continuous",
    "составной вал рассчитывают по неразрезной схеме (п. 1.3.6); задайте fe.scheme: continuous",
  ),
  onePerBearing: t(
    "has {given} entries; it takes {bearings}, one for each main bearing",
    "элементов в списке: {given}; нужно {bearings}, по числу коренных опор",
  ),
  barrel: t(
    "the model has cylindrical bores only; remove it, and give the largest diameter as `bore`",
    "в модели отверстия только цилиндрические; уберите поле и задайте наибольший диаметр как `bore`",
  ),
  recess: t("must be less than the fillet's radius, {r}", "должно быть меньше радиуса галтели {r}"),
  recesses: t(
    "the recesses of the journal and the pin may add up to {limit} mm, 0.6 of the web's thickness",
    "сумма поднутрений коренной и шатунной шеек должна быть не больше {limit} мм, 0,6 толщины щеки",
  ),
  boreInFillet: t(
    "comes out of the web at the other neck's fillet, and would leave a sharp edge there; it may be at most {limit} mm",
    "отверстие выходит из щеки у галтели смежной шейки и образует там острую кромку; допустимо не больше {limit} мм",
  ),
  noRoomForBore: t(
    "comes out of the web within the other neck's fillet; with this overlap only a solid neck can be modelled",
    "отверстие выходит из щеки в пределах галтели смежной шейки; при таком перекрытии модель строится только для сплошной шейки",
  ),
  noJournal: t(
    "leaves no straight journal between a bearing centre and its fillet",
    "между серединой опоры и галтелью не остаётся цилиндрической части коренной шейки",
  ),
  noPin: t(
    "leaves no room for the oil hole between the fillets; it must be at least {limit} mm",
    "между галтелями не остаётся места для смазочного отверстия; должно быть не меньше {limit} мм",
  ),
  notConvex: t(
    "must be a convex polygon, its corners [y, z] in order round it",
    "должно быть выпуклым многоугольником с вершинами [y, z] в порядке обхода",
  ),
  tooTight: t(
    "must take in the fillet's circle of radius {radius} mm round [{y}, 0]",
    "контур должен охватывать окружность галтели радиусом {radius} мм с центром [{y}; 0]",
  ),
  notLevel: t(
    "needs a level lowest side, for the counterweight: two corners with the same, least, y",
    "нужна горизонтальная нижняя сторона под противовес: две вершины с одинаковым наименьшим y",
  ),
  tooWide: t(
    "has a corner more than {longest} mm from the shaft axis; check the units",
    "есть вершина дальше {longest} мм от оси вала; проверьте единицы",
  ),
};

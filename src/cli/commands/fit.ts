import { t } from "../../sheet/text.ts";
import { shorthand } from "../checking.ts";

const BARE_SIZE = /^(?:[Øø⌀∅ΦФф] ?)?([\d.,]+(?: ?(?:mm|мм))?)$/;

export default shorthand({
  operands: { usage: t("SIZE CLASS[/CLASS]", "РАЗМЕР ПОЛЕ[/ПОЛЕ]"), min: 1 },
  examples: [
    "zapas fit 50H7/g6",
    "zapas fit Ø50 H7/g6 -o fit.pdf",
    "zapas fit 50 h6 --set shaft.measured=49.99",
    "zapas fit 40 --set required.minClearance=20 --set required.maxClearance=100",
    "zapas fit 120 --set general=m",
  ],
  toCase(words) {
    const designation = words.join(" ");
    const size = BARE_SIZE.exec(designation)?.[1];
    return size ? { calc: "fit", size } : { calc: "fit", designation };
  },
});

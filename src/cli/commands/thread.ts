import { t } from "../../sheet/text.ts";
import { shorthand } from "../checking.ts";

export default shorthand({
  operands: { usage: t("DESIGNATION", "ОБОЗНАЧЕНИЕ"), min: 1 },
  examples: [
    "zapas thread M8x1-6H/7g6g",
    "zapas thread Tr40x6-7H/7e -o thread.pdf",
    "zapas thread M24-6g --set wires.diameter=1.732 --set wires.reading=24.56",
  ],
  toCase: (words) => ({ calc: "thread", designation: words.join(" ") }),
});

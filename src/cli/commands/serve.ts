import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { LOOPBACK, serveApp } from "../../node/serve.ts";
import { refuse } from "../../sheet/refusal.ts";
import { t } from "../../sheet/text.ts";
import { defineCommand, EXIT } from "../command.ts";
import { print, tell } from "../console.ts";

/** A browser keeps stored work by address, so the port is the same every time. */
const DEFAULT_PORT = "8417";

const BAD_PORT = t("must be a whole number from 0 to 65535", "должно быть целым числом от 0 до 65535");
const SERVING = t(
  "Open this address in a browser; Ctrl-C stops.",
  "Откройте этот адрес в браузере; остановка — Ctrl-C.",
);

export default defineCommand({
  options: {
    port: {
      value: t("NUMBER", "НОМЕР"),
      help: t(`${DEFAULT_PORT} by default; 0 takes any free one`, `по умолчанию ${DEFAULT_PORT}; 0 — любой свободный`),
    },
  },
  examples: ["zapas serve"],
  async run(_, { port = DEFAULT_PORT, lang }) {
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) refuse("--port", BAD_PORT);
    const server = await serveApp(Number(port));
    const stopped = Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal)));
    try {
      await print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/\n`);
      tell(SERVING, lang);
      await stopped;
    } finally {
      server.close().closeAllConnections();
    }
    return EXIT.pass;
  },
});

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import { refuse } from "../sheet/refusal.ts";
import { fill, t } from "../sheet/text.ts";

export const LOOPBACK = "127.0.0.1";

/** The same from src/node/ and from dist/chunks/. */
const PAGE = new URL("../../dist/zapas.html", import.meta.url);
const PATHS = ["/", "/zapas.html"];
/** Another name that resolves to this machine is another site's. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const NOT_BUILT = t(
  "the web app is missing; `npm run build` makes it",
  "веб-приложение не найдено; его собирает команда `npm run build`",
);
const PORT_TAKEN = t(
  "port {port} is in use or not allowed; give another",
  "порт {port} занят или недоступен; укажите другой",
);

/** Serves the web app's one page, from memory, to this machine alone. Port 0 takes any free one. */
export async function serveApp(port: number): Promise<Server> {
  const page = await readFile(PAGE).catch(() => refuse("", NOT_BUILT));
  const server = createServer(({ method, url = "", headers }, response) => {
    if (!OWN_HOST.test(headers.host ?? "")) response.writeHead(403).end();
    else if (!PATHS.includes(url.split("?")[0] ?? "")) response.writeHead(404).end();
    else if (method !== "GET" && method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else {
      response.writeHead(200, {
        "Content-Type": "text/html; charset=utf-8",
        "Content-Length": page.length,
        "Content-Security-Policy": "frame-ancestors 'none'",
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-cache",
      });
      response.end(page);
    }
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE" && error.code !== "EACCES") throw error;
    refuse("--port", fill(PORT_TAKEN, { port: String(port) }));
  });
  return server;
}

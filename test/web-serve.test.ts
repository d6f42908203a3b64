import { readFileSync } from "node:fs";
import { request } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { serveApp } from "../src/node/serve.ts";
import { APP_FILE, IN_BROWSER, verdictOn } from "./support/browser.ts";
import { start, ZAPAS, zapas } from "./support/cli.ts";
import { lacks } from "./support/programs.ts";
import { useApp } from "./support/web-app.ts";

async function serving() {
  const server = await serveApp(0);
  onTestFinished(() => server.close().closeAllConnections());
  return server.address();
}

const statusOf = (options) =>
  new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", ...options }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });

describe("zapas serve", () => {
  it("serves the page on loopback, and nothing else", async () => {
    const { address, port } = await serving();
    expect(address).toBe("127.0.0.1");
    expect((await (await fetch(`http://127.0.0.1:${port}/`)).text()) === readFileSync(APP_FILE, "utf8")).toBe(true);
    for (const path of ["/cli.js", "/package.json", "/../package.json", "/chunks/"]) {
      expect(await statusOf({ port, path })).toBe(404);
    }
    expect(await statusOf({ port, method: "POST" })).toBe(405);
    expect(await statusOf({ port, headers: { Host: "other.example" } })).toBe(403);
  });

  it("refuses a port that is taken or is no port", async () => {
    for (const port of [(await serving()).port, "http", 70_000]) {
      const { status, stderr } = await zapas(["serve", "--port", String(port)]);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^--port: /)]);
    }
  });

  describe.skipIf(lacks("chromium"))("in a browser", IN_BROWSER, () => {
    const open = useApp();

    it("prints an address at which the app works, and stops on Ctrl-C", async () => {
      const { child, seen, ended } = start([...ZAPAS, "serve", "--port", "0"]);
      await expect.poll(() => seen.stdout, { timeout: 60_000 }).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
      expect(await verdictOn(await open("#/flange", { app: seen.stdout.trim() }))).toBe("pass");
      child.kill("SIGINT");
      expect((await ended).status).toBe(0);
    });
  });
});

/**
 * Drives the installed Firefox through Marionette, its own WebDriver: each message is JSON after its
 * length. Playwright needs a command that Firefox's long-term release lacks.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

/** It is offline, and saves downloads in `folder`. Gives a function that sends one command. */
export async function launchFirefox(path, folder) {
  const profile = join(folder, "profile");
  const preferences = {
    "marionette.port": 0,
    "network.dns.disabled": true,
    "browser.download.folderList": 2,
    "browser.download.dir": folder,
    "browser.download.alwaysOpenPanel": false,
  };
  mkdirSync(profile);
  const lines = Object.entries(preferences).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  const flags = ["--headless", "--marionette", "--no-remote", "--profile", profile];
  const firefox = spawn(path, flags, {
    stdio: "ignore",
  });
  const exited = once(firefox, "exit");
  onTestFinished(async () => {
    firefox.kill();
    await exited;
  });

  const port = () => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8"));
  await expect.poll(port, { timeout: 60_000 }).toBeGreaterThan(0);
  const socket = connect(port(), "127.0.0.1");
  const chunks = socket[Symbol.asyncIterator]();
  let rest = Buffer.alloc(0);
  async function receive() {
    for (;;) {
      const start = rest.indexOf(":") + 1;
      const end = start + Number.parseInt(rest.toString("latin1", 0, start), 10);
      if (end <= rest.length) {
        const message = JSON.parse(rest.toString("utf8", start, end));
        rest = rest.subarray(end);
        return message;
      }
      rest = Buffer.concat([rest, (await chunks.next()).value]);
    }
  }

  async function send(command, parameters = {}) {
    const message = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, reply] = await receive();
    if (error) throw new Error(`${command}: ${error.message}`);
    return reply.value;
  }
  // The greeting.
  await receive();
  await send("NewSession", { timeouts: { implicit: 30_000 } });
  return send;
}

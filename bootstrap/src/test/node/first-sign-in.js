// Does what the guide says, with its own commands and files. Only the ports are changed, to free ones.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { join } from "node:path";
import { chromium } from "playwright-core";

const [release, folder] = process.argv.slice(2);
const app = join(folder, "app");
const running = [];

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  probe.close();
  return port;
}

const [porteroPort, appPort] = [await freePort(), await freePort()];
const here = (text) => text.replace(/\b(8080|3000)\b/g, (port) => (port === "8080" ? porteroPort : appPort));

const guide = readFileSync(join(release, "docs/guides/first-sign-in.md"), "utf8");
const commands = [...guide.matchAll(/```sh\n(.*?)```/gs)].map(([, text]) => here(text));
const files = [...guide.matchAll(/Save this as `(.+?)`:\n\n```\w+\n(.*?)```/gs)];

const run = (script, cwd) => execFileSync("bash", ["-ec", script], { cwd, stdio: "inherit" });

function leaveRunning(script, cwd, ready) {
  const env = { ...process.env, PORTERO_SERVER_PORT: porteroPort };
  const terminal = spawn("bash", ["-ec", `exec 2>&1; ${script}`], { cwd, env, detached: true });
  running.push(terminal);
  let output = "";
  return new Promise((resolve, reject) => {
    terminal.on("exit", () => reject(new Error(output)));
    terminal.stdout.on("data", (text) => {
      output += text;
      if (output.includes(ready)) resolve();
    });
  });
}

async function useThePage(browser) {
  const context = await browser.newContext({ locale: "en" });
  const page = await context.newPage();
  const submit = async (button) => {
    await page.getByPlaceholder("Email").fill("ana@example.org");
    await page.getByPlaceholder("Password").fill("tiza-verde-4817");
    await page.getByPlaceholder("Name").fill("Ana Ruiz");
    await page.getByRole("button", { name: button }).click();
  };
  await page.goto(here("http://localhost:3000"));
  await submit("Sign up");
  await page.getByText("Open the link in your mail").waitFor();

  const inbox = await context.newPage();
  await inbox.goto(here("http://127.0.0.1:8080/dev/mail"));
  await inbox.goto(await inbox.locator("a[href*='verify-email']").first().getAttribute("href"));
  await inbox.locator("input[type=password]").fill("tiza-verde-4817");
  await inbox.getByRole("button", { name: "Verify my address" }).click();
  await inbox.getByText("Your address is verified").waitFor();

  await submit("Sign in");
  await page.getByRole("heading", { name: "Hello Ana Ruiz" }).waitFor();
  await page.getByText('{"id":1,"email":"ana@example.org","name":"Ana Ruiz"}').waitFor();

  const second = await context.newPage();
  await second.goto(page.url());
  await second.getByRole("button", { name: "Sign out" }).click();
  await page.getByRole("button", { name: "Sign in" }).waitFor();
}

async function sendEventsLate() {
  const installed = createRequire(join(app, "package.json"));
  const signer = new (installed("standardwebhooks").Webhook)(
    readFileSync(join(folder, "webhook-secret"), "utf8").trim(),
  );
  const table = new (installed("node-sqlite3-wasm").Database)(join(folder, "users.db"));
  const nameAfter = async (type, day, name) => {
    const data = { user: { id: 2, email: "eva@example.org", name } };
    const body = JSON.stringify({ type, timestamp: `2026-03-0${day}T09:30:00.000Z`, data });
    const now = new Date();
    const headers = {
      "webhook-id": `msg_${day}`,
      "webhook-timestamp": String(Math.floor(now / 1000)),
      "webhook-signature": signer.sign(`msg_${day}`, now, body),
    };
    assert.equal((await fetch(here("http://127.0.0.1:3000/webhook"), { method: "POST", headers, body })).status, 200);
    return table.get("SELECT name FROM users WHERE id = 2")?.name;
  };
  assert.equal(await nameAfter("account.updated", 2, "Eva Sol"), "Eva Sol");
  assert.equal(await nameAfter("account.created", 1, "Eva"), "Eva Sol");
  assert.equal(await nameAfter("account.deleted", 3, "Eva Sol"), undefined);
  assert.equal(await nameAfter("account.created", 1, "Eva"), undefined);
  table.close();
}

let browser;
try {
  const [startPortero, makeFolder, install, startApp] = commands;
  await leaveRunning(startPortero.replace("/path/to/portero", release), folder, "is ready");
  run(makeFolder, folder);
  for (const [, name, text] of files) {
    assert.equal(text, readFileSync(join(release, "examples/react-app", name), "utf8"), `the guide's ${name} differs`);
    writeFileSync(join(app, name), here(text));
  }
  run(`${install} npm run check`, app);
  await leaveRunning(startApp, app, "Open http");
  browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"], { encoding: "utf8" }).trim() });
  await useThePage(browser);
  await sendEventsLate();
  for (const path of ["/api/me", "/webhook"])
    assert.equal((await fetch(here(`http://127.0.0.1:3000${path}`), { method: "POST", body: "{}" })).status, 401);
  console.log("The guide ends with a signed-in page and a row in the backend's table.");
} finally {
  await browser?.close();
  for (const terminal of running.filter(({ exitCode }) => exitCode === null)) {
    process.kill(-terminal.pid);
    await once(terminal, "close");
  }
}

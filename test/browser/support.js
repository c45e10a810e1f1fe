import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject, onTestFinished } from 'vitest';

export const ADDRESS = inject('address');
const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    BROWSER_NAMES.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to the path of its program');
  return found;
}

let browser;
let page;
let origin;
const faults = [];

// A file's tests share one tab, since a new one costs more than most tests.
beforeAll(async () => {
  const args = ['--disable-gpu', '--disable-quic'];
  browser = await chromium.launch({ executablePath: findChromium(), args });
  page = await browser.newPage({
    permissions: ['clipboard-read', 'clipboard-write'],
    timezoneId: 'UTC',
  });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    const url = request.url();
    if (/^https?:/.test(url) && new URL(url).origin !== origin) faults.push(url);
  });
});
afterEach(() => expect(faults.splice(0)).toEqual([]));
afterAll(() => browser?.close());

/** Loads the page afresh. A test fails if it logs an error, breaks its policy or asks a network. */
export async function openPlayground({
  address = ADDRESS,
  width = 1280,
  colorScheme = 'light',
} = {}) {
  origin = new URL(address).origin;
  await page.goto('about:blank');
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ colorScheme });
  await page.goto(address);
  const playground = new Playground(page);
  await playground.settled();
  return playground;
}

class Playground {
  constructor(page) {
    this.page = page;
  }

  settled() {
    return this.page.waitForSelector('#result-pane[aria-busy=false]');
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  texts(selector) {
    return this.page.locator(selector).allTextContents();
  }

  /** Only for a short text: CodeMirror draws just the lines that are near the view. */
  async editorText(id) {
    return (await this.texts(`#${id} .cm-line`)).join('\n');
  }

  async paste(id, text) {
    await this.page.locator(`#${id} .cm-content`).focus();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('Delete');
    if (text === '') return;
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.page.keyboard.press('ControlOrMeta+V');
    await this.page.waitForSelector(`#${id} .cm-placeholder`, { state: 'detached' });
  }

  async enter({ language, edition, data, expression }) {
    if (language !== undefined) await this.page.getByRole('radio', { name: language }).check();
    if (edition !== undefined) await this.page.getByLabel('Edition').selectOption(edition);
    if (data !== undefined) await this.paste('data', data);
    if (expression !== undefined) await this.paste('expression', expression);
    await this.settled();
  }

  async result() {
    await this.settled();
    expect(await this.page.getAttribute('#result-pane', 'data-state')).toBe('current');
    return JSON.parse(await this.editorText('result'));
  }

  async openFile(content, name = 'data.json') {
    const folder = mkdtempSync(join(tmpdir(), 'jfvm-opened-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, name), content);
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: 'Open a file' }).click();
    await (await chooser).setFiles(join(folder, name));
  }

  async download(name) {
    const started = this.page.waitForEvent('download');
    await this.page.getByRole('button', { name }).click();
    return readFileSync(await (await started).path());
  }

  async copyLink() {
    await this.page.getByRole('button', { name: 'Copy link' }).click();
    await this.page.getByRole('button', { name: 'Copied' }).waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

// Text enters the page only through `append` and `textContent`, so it is never read as markup.

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Says on the button itself that it worked, and gives false where the browser refuses. */
export async function copyText(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    return false;
  }
  const label = (button.dataset.label ??= button.textContent);
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = label), 1500);
  return true;
}

export function showNotice(text: string): void {
  byId('notice').hidden = false;
  byId('notice-text').textContent = text;
}

export function hideNotice(): void {
  byId('notice').hidden = true;
}

// One message at a time, beside the picture; and a card on it while work is under way.

import { button, find, html } from "./dom.ts";

const notice = find("notice", HTMLElement);

export function showNotice(tone: "info" | "problem", title: string, ...body: (Node | string)[]): void {
  const close = Object.assign(button("×", hideNotice), { className: "close", ariaLabel: "Close" });
  notice.replaceChildren(html("div", `notice ${tone}`, close, html("strong", "", title), ...body));
  if (tone === "problem") notice.scrollIntoView({ block: "nearest" });
}

export function hideNotice(): void {
  notice.replaceChildren();
}

export function showFailure(title: string, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  showNotice("problem", title, message.charAt(0).toUpperCase() + message.slice(1));
}

/** Says that work is under way, until the function that it returns is called. The card appears only if that takes a while. */
export function showWork(title: string, stop: () => void): () => void {
  const card = html("div", "notice work", html("strong", "", title), button("Stop", stop));
  find("work", HTMLElement).append(card);
  return () => card.remove();
}

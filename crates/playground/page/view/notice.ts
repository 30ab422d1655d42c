// One message at a time, over the picture: what a reader said, a link, or work that is under way.

import { button, find, html } from "./dom.ts";

const notice = find("notice", HTMLElement);

export function showNotice(tone: "info" | "problem", title: string, ...body: (Node | string)[]): void {
  const close = button("×", hideNotice);
  close.className = "close";
  close.ariaLabel = "Close";
  notice.replaceChildren(html("div", `notice ${tone}`, close, html("strong", "", title), ...body));
}

/** Says that work is under way, until the function that it returns is called. */
export function showWork(title: string, stop: () => void): () => void {
  const card = html("div", "notice work", html("strong", "", title), button("Stop", stop));
  notice.replaceChildren(card);
  return () => {
    card.remove();
  };
}

export function hideNotice(): void {
  notice.replaceChildren();
}

export function showFailure(title: string, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  showNotice("problem", title, html("p", "", message.charAt(0).toUpperCase() + message.slice(1)));
}

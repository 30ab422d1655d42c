// Elements are made here, and the user's text goes into them only as text nodes.

export function find<T extends Element>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function button(text: string, action: () => void): HTMLButtonElement {
  const element = html("button", "", text);
  element.addEventListener("click", action);
  return element;
}

/** Gives the buttons with these ids their actions. */
export function onClicks(actions: Record<string, () => unknown>): void {
  for (const [id, action] of Object.entries(actions))
    find(id, HTMLButtonElement).addEventListener("click", action);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Leaves an element alone if it says this already, so that a screen reader does not say it again. */
export function say(element: Element, content: Node | string): void {
  if (element.textContent !== (typeof content === "string" ? content : content.textContent)) {
    element.replaceChildren(content);
  }
}

// The ways in: examples, files, pasted text, links and the browser's storage.

import type { ReadOptions } from "#planarity";
import type { Session } from "../session/session.ts";
import { example, EXAMPLE_NAMES } from "../sources/examples.ts";
import { fragmentIn, fromFragment } from "../sources/link.ts";
import { forget, lastGraph, type Stored, storedGraphs } from "../sources/storage.ts";
import { button, find, html, onClicks } from "../view/dom.ts";
import { showFailure, showNotice } from "../view/notice.ts";
import { choiceInWords, summaryInWords } from "../view/reading.ts";
import { counted } from "../view/words.ts";

/** A browser takes seconds to lay out a long text in a field, so a longer one is read at once instead. */
const LONGEST_IN_FIELD = 20_000;

const dialog = find("open-dialog", HTMLDialogElement);

/** Opens the last graph, and then any link in the address, so that Undo leads back from that. */
export async function openFirstGraph(session: Session): Promise<void> {
  const [address, last] = [location.href, lastGraph(session.nextOrigin)];
  await session.open(last ?? example(EXAMPLE_NAMES[0]));
  const fragment = fragmentIn(address);
  if (fragment && `#${fragment}` !== last?.source) await openLink(session, fragment);
  else if (last && last.source !== "example" && !fragment)
    showNotice("info", "Your last graph is back", "Undo starts from here.");
}

export function listenForGraphs(session: Session): void {
  const [picker, text] = [find("file", HTMLInputElement), find("text", HTMLTextAreaElement)];
  const take = (sources: (File | string)[]): void => {
    if (!sources[0]) return;
    dialog.close();
    const fragment = typeof sources[0] === "string" && fragmentIn(sources[0]);
    void (fragment ? openLink(session, fragment) : openFile(session, sources, {}));
  };
  const takeTransfer = (event: Event, data: DataTransfer | null): void => {
    if (!data || (event.target === text && data.files.length === 0)) return;
    event.preventDefault();
    take(data.files.length > 0 ? Array.from(data.files) : [data.getData("text/plain")]);
  };

  find("examples", HTMLElement).append(
    ...EXAMPLE_NAMES.map((name) => button(name, () => void session.open(example(name)))),
  );
  onClicks({
    open: () => {
      find("stored", HTMLElement).replaceChildren(
        ...storedGraphs().map((graph) => storedRow(session, graph)),
      );
      dialog.showModal();
    },
    read: () => text.reportValidity() && take([text.value]),
  });
  text.addEventListener("beforeinput", (event) => {
    const { value, selectionStart, selectionEnd } = text;
    const added = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
    if (added.length < LONGEST_IN_FIELD) return;
    event.preventDefault();
    take([value.slice(0, selectionStart) + added + value.slice(selectionEnd)]);
  });
  picker.addEventListener("change", () => {
    take(Array.from(picker.files ?? []));
    picker.value = "";
  });
  addEventListener("paste", (event) => takeTransfer(event, event.clipboardData));
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    takeTransfer(event, event.dataTransfer);
  });
  addEventListener("hashchange", ({ newURL }) => {
    const fragment = fragmentIn(newURL);
    if (fragment) void openLink(session, fragment);
  });
}

function storedRow(session: Session, stored: Stored): HTMLElement {
  const { name, graph, time, key } = stored;
  const when = new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  const open = button(name, () => {
    dialog.close();
    void session.open(stored);
  });
  const remove = button("Forget", () => {
    if (!confirm(`Delete "${name}" of ${when} from this browser?`)) return;
    forget(key);
    row.remove();
  });
  const size = `${counted(graph.labels.length, "vertex", "vertices")}, ${counted(graph.edges.length, "edge")}`;
  const row = html("li", "", open, html("span", "", `${size}. ${when}`), remove);
  return row;
}

/** Opens the first of the sources, and offers the others. */
async function openFile(session: Session, sources: (File | string)[], options: ReadOptions): Promise<void> {
  const nameOf = (source: File | string): string =>
    typeof source === "string" ? "The pasted text" : source.name;
  const [source, ...others] = sources;
  const reading = await session.read((service, origin) => service.readFile(source, options, origin));
  if (!reading) return;
  const { state, summary = "", notes } = reading;
  const offer = (text: string, sources: (File | string)[], options: ReadOptions): HTMLElement =>
    button(text, () => void openFile(session, sources, options));
  const body = notes.map(({ message, choices }) => {
    const buttons = choices.map((choice) => offer(choiceInWords(choice), sources, { ...options, ...choice }));
    return html("div", "", html("p", "", message), ...buttons);
  });
  if (others.length > 0) {
    const buttons = others.map((other) =>
      offer(`Open ${nameOf(other)}`, [...new Set([other, ...sources])], {}),
    );
    body.push(html("div", "", html("p", "", "The page shows one file at a time."), ...buttons));
  }
  const title = `${nameOf(source)} was ${state ? `read as ${summaryInWords(summary)}` : "not read"}`;
  showNotice(notes.some((note) => note.isWarning) ? "problem" : "info", title, ...body);
}

async function openLink(session: Session, fragment: string): Promise<void> {
  try {
    await session.open(await fromFragment(fragment));
  } catch (error) {
    showFailure("The link was not read", error);
  }
  session.showAddress();
}

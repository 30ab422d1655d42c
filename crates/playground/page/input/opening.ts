// The ways in: examples, files, pasted text and links.

import type { Note, ReadOptions } from "#planarity";
import type { Editor } from "../editor.ts";
import { example, EXAMPLE_NAMES } from "../sources/examples.ts";
import { isLink } from "../sources/link.ts";
import { button, find, html } from "../view/dom.ts";
import { hideNotice, showFailure, showNotice, showWork } from "../view/notice.ts";
import { Errand } from "../workers.ts";

const errand = new Errand();

export async function listenForGraphs(editor: Editor): Promise<void> {
  const choices = EXAMPLE_NAMES.map((name) =>
    button(name, () => {
      errand.stop();
      hideNotice();
      forgetLink();
      void editor.open(example(name));
    }),
  );
  find("examples", HTMLElement).append(...choices);
  listenForFiles((source) => void openFile(editor, source, {}));
  addEventListener("hashchange", () => void openLink(editor));
  await openLink(editor);
}

function listenForFiles(open: (source: File | string) => void): void {
  const dialog = find("open-dialog", HTMLDialogElement);
  const [picker, text] = [find("file", HTMLInputElement), find("text", HTMLTextAreaElement)];
  const take = (source: File | string | null | undefined): void => {
    if (!source) return;
    dialog.close();
    open(source);
  };
  const takeTransfer = (event: Event, data: DataTransfer | null): void => {
    const isIntoField = event.target instanceof HTMLTextAreaElement && !data?.files.length;
    if (isIntoField) return;
    event.preventDefault();
    take(data?.files.item(0) ?? data?.getData("text/plain"));
  };

  find("open", HTMLButtonElement).addEventListener("click", () => {
    dialog.showModal();
  });
  find("read", HTMLButtonElement).addEventListener("click", () => {
    if (text.reportValidity()) take(text.value);
  });
  picker.addEventListener("change", () => {
    take(picker.files?.item(0));
    picker.value = "";
  });
  addEventListener("paste", (event) => {
    takeTransfer(event, event.clipboardData);
  });
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => {
    document.body.classList.remove("dropping");
  });
  addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    takeTransfer(event, event.dataTransfer);
  });
}

async function openFile(editor: Editor, source: File | string, options: ReadOptions): Promise<void> {
  const name = typeof source === "string" ? "The pasted text" : source.name;
  const done = showWork("Reading and drawing…", () => {
    errand.stop();
  });
  try {
    const reading = await errand.run((service) => service.readFile(source, options));
    if (!reading) return;
    const notes = reading.notes.map((note) =>
      noteElement(note, (choice) => void openFile(editor, source, { ...options, ...choice })),
    );
    if (!reading.opening) {
      showNotice("problem", `${name} was not read`, ...notes);
      return;
    }
    forgetLink();
    await editor.open(reading.opening);
    const tone = reading.notes.some((note) => note.isWarning) ? "problem" : "info";
    showNotice(tone, `${name} was read as ${reading.summary ?? "a graph"}`, ...notes);
  } catch (error) {
    showFailure(`${name} was not read`, error);
  } finally {
    done();
  }
}

/** A note, with a button for each other way to read the file. */
function noteElement({ message, choices }: Note, choose: (choice: ReadOptions) => void): HTMLElement {
  const buttons = choices.map((choice) => {
    const [[option, value]] = Object.entries(choice) as [string, unknown][];
    const setting = value === true ? "yes" : value === false ? "no" : String(value);
    return button(`${option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}: ${setting}`, () => {
      choose(choice);
    });
  });
  return html("div", "", html("p", "", message), ...buttons);
}

async function openLink(editor: Editor): Promise<void> {
  const fragment = location.hash.slice(1);
  if (!isLink(fragment)) return;
  try {
    const opening = await errand.run((service) => service.readLink(fragment));
    if (opening) await editor.open(opening);
  } catch (error) {
    showFailure("The link was not read", error);
  }
}

/** The address must not go on naming a graph that is no longer shown. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

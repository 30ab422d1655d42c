// The ways out: a picture, a file of data, and a link.

import type { Editor } from "../editor.ts";
import type { Session } from "../session/session.ts";
import type { DataFormat } from "../sources/file.ts";
import { toFragment } from "../sources/link.ts";
import { find, html, onClicks } from "../view/dom.ts";
import { svgFile } from "../view/export.ts";
import { showFailure, showNotice } from "../view/notice.ts";

export function listenForSaving({ session, stage }: Editor): void {
  const dialog = find("save-dialog", HTMLDialogElement);

  async function save(format: DataFormat | "svg"): Promise<void> {
    dialog.close();
    const { name: title, sketch } = session.state;
    const name = `${title.replace(/(\.[a-z]\w*)?(\.gz)?$/i, "") || "graph"}.${format === "edgelist" ? "csv" : format}`;
    try {
      const file =
        format === "svg"
          ? { text: svgFile(stage.goal.sketch, { ...stage.goal.marks, entered: [] }, title), notes: [] }
          : await session.worker.run((service) => service.writeFile(sketch, format));
      if (!file) return;
      download(new Blob([file.text], { type: "application/octet-stream" }), name);
      const notes = file.notes.map((note) => html("p", "", note));
      if (notes.length > 0) showNotice("problem", `${name} does not hold everything`, ...notes);
    } catch (error) {
      showFailure(`${name} was not saved`, error);
    }
  }

  onClicks({
    save: () => dialog.showModal(),
    "save-svg": () => save("svg"),
    "save-edges": () => save("edgelist"),
    "save-dot": () => save("dot"),
    "save-graphml": () => save("graphml"),
    link: () => shareLink(session),
  });
  addEventListener("beforeunload", (event) => {
    if (!session.isKept) event.preventDefault();
  });
}

function download(file: Blob, name: string): void {
  const link = Object.assign(html("a", ""), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function shareLink(session: Session): Promise<void> {
  const { state } = session;
  const fragment = await toFragment(state.sketch);
  if (!fragment)
    return showNotice("problem", "This graph is too large for a link", "Save it as a file instead.");
  const value = new URL(`#${fragment}`, location.href).href;
  const field = Object.assign(html("input", ""), { readOnly: true, value, ariaLabel: "The link" });
  let title = "The link is copied";
  try {
    await navigator.clipboard.writeText(value);
  } catch {
    title = "Copy this link";
  }
  if (session.state.sketch !== state.sketch) return;
  showNotice("info", title, "It holds the whole graph as it is now.", field);
  field.select();
}

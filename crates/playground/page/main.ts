import { Editor } from "./editor.ts";
import { listenToButtons } from "./input/buttons.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { listenForGraphs, openFirstGraph } from "./input/opening.ts";
import { listenToPointers } from "./input/pointer.ts";
import { listenForSaving } from "./input/saving.ts";
import { Session } from "./session/session.ts";
import { find } from "./view/dom.ts";
import { showFailure } from "./view/notice.ts";
import { Stage } from "./view/stage.ts";

try {
  const session = new Session();
  await session.worker.run(() => Promise.resolve());
  const editor = new Editor(new Stage(find("stage", HTMLElement)), session);
  listenToPointers(editor);
  listenToKeys(editor);
  listenToButtons(editor);
  listenForSaving(editor);
  listenForGraphs(session);
  await openFirstGraph(session);
  document.body.classList.remove("starting");
} catch (error) {
  showFailure("The page could not start", error);
}

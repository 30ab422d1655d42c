import { Editor } from "./editor.ts";
import { listenToButtons } from "./input/buttons.ts";
import { listenToKeys } from "./input/keyboard.ts";
import { listenForGraphs } from "./input/opening.ts";
import { listenToPointers } from "./input/pointer.ts";
import { example, EXAMPLE_NAMES } from "./sources/examples.ts";
import { find } from "./view/dom.ts";
import { showFailure } from "./view/notice.ts";
import { showPanel } from "./view/panel.ts";
import { Stage } from "./view/stage.ts";
import { connect } from "./workers.ts";

try {
  const session = await new (await connect()).Session();
  const view = await session.open(example(EXAMPLE_NAMES[0]));
  const editor = new Editor(new Stage(find("stage", HTMLElement)), session, view);
  listenToPointers(editor);
  listenToKeys(editor);
  listenToButtons(editor);
  await listenForGraphs(editor);
  showPanel(editor.view);
  document.body.classList.remove("starting");
} catch (error) {
  showFailure("The page could not start", error);
}

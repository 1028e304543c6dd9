import "./ui/theme.css";
import "./ui/controls.css";
import { render } from "preact";
import { startEditor } from "./editor/editor";
import { startKeeping } from "./project/keeping";
import { Workbench } from "./shell/Workbench";
import { listenForKeys } from "./ui/commands";

void startKeeping().then(() => {
  startEditor();
  listenForKeys();
  render(<Workbench />, document.body);
});

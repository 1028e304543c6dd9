import "./ui/theme.css";
import "./ui/controls.css";
import "./shell/shell.css";
import { render } from "preact";
import { Pane } from "./shell/Pane";
import { listenForKeys } from "./ui/commands";

listenForKeys();
render(
  <div class="workbench">
    <header class="toolbar">Ispra</header>
    <main>
      <Pane label="Project" panels={[]} />
      <Pane label="Devices" panels={[]} />
      <Pane label="Inside the machine" panels={[]} />
    </main>
  </div>,
  document.body,
);

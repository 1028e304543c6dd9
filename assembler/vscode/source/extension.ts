import * as path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

import { runArguments, serverArguments } from "./commands";
import { isLanguage, languageAfter, languageIds, nextField, previousField, type Language } from "./fields";
import { recognise } from "./recognition";

let client: LanguageClient | undefined;

/** A file is claimed only once while it is open, so that the user can give it back to another language. */
const claimed = new WeakSet<vscode.TextDocument>();

function workspaceFolder(): string | undefined {
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
}

async function startServer(): Promise<void> {
  if (client !== undefined || !vscode.workspace.textDocuments.some((each) => isLanguage(each.languageId))) return;
  const settings = vscode.workspace.getConfiguration("ispra");
  const command = settings.get("assembler", "asm1401");
  const args = serverArguments(settings.get("macroFolders", []), workspaceFolder() ?? ".");
  client = new LanguageClient("ispra", "Ispra", { command, args }, { documentSelector: [...languageIds] });
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(`${command} did not start. Check the settings ispra.assembler and ispra.macroFolders.`);
  }
}

async function stopServer(): Promise<void> {
  const old = client;
  client = undefined;
  if (old?.isRunning() === true) await old.stop();
}

async function notice(document: vscode.TextDocument): Promise<void> {
  if (!isLanguage(document.languageId) && !claimed.has(document)) {
    const language = recognise(document.fileName, document.getText());
    if (language === undefined) return;
    claimed.add(document);
    await vscode.languages.setTextDocumentLanguage(document, language);
  }
  await startServer();
}

function languageAt(document: vscode.TextDocument, line: number): Language {
  const before = document.getText(new vscode.Range(0, 0, line, 0)).split("\n");
  return languageAfter(before, document.languageId === "sps" ? "sps" : "autocoder");
}

function cursorAt(line: number, offset: number): vscode.Selection {
  return new vscode.Selection(line, offset, line, offset);
}

async function goToNextField(): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor === undefined) return;
  const { document } = editor;
  const moves = new Map(
    editor.selections.map(({ active: { line, character } }) => [
      line,
      nextField(document.lineAt(line).text, character, languageAt(document, line)),
    ]),
  );
  await editor.edit((edit) => {
    for (const [line, move] of moves) edit.insert(new vscode.Position(line, move.insertAt), " ".repeat(move.blanks));
  });
  editor.selections = [...moves].map(([line, move]) => cursorAt(line, move.cursor));
}

function goToPreviousField(): void {
  const editor = vscode.window.activeTextEditor;
  if (editor === undefined) return;
  editor.selections = editor.selections.map(({ active: { line, character } }) =>
    cursorAt(line, previousField(character, languageAt(editor.document, line))),
  );
}

async function runFile(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.uri.scheme !== "file" || (document.isDirty && !(await document.save()))) {
    void vscode.window.showErrorMessage("Save the source as a file, and then run it.");
    return;
  }
  const settings = vscode.workspace.getConfiguration("ispra", document);
  const folder = path.dirname(document.fileName);
  // A task would take ${...} for one of the editor's variables.
  if (document.fileName.includes("${")) {
    void vscode.window.showErrorMessage("A file cannot be run from here while its path holds ${.");
    return;
  }
  const args = runArguments(
    document.fileName,
    settings.get("macroFolders", []),
    workspaceFolder() ?? folder,
    settings.get("runArguments", []),
  );
  const [setting, program] = document.languageId === "autocoder1410" ? ["simulator1410", "sim1410"] : ["simulator", "sim1401"];
  const execution = new vscode.ProcessExecution(settings.get(setting, program), args, { cwd: folder });
  const task = new vscode.Task({ type: "sim1401" }, vscode.TaskScope.Workspace, "run", program, execution);
  task.presentationOptions = { clear: true };
  await vscode.tasks.executeTask(task);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    vscode.commands.registerCommand("ispra.run", runFile),
    vscode.commands.registerCommand("ispra.nextField", goToNextField),
    vscode.commands.registerCommand("ispra.previousField", goToPreviousField),
    vscode.workspace.onDidOpenTextDocument(notice),
    vscode.workspace.onDidSaveTextDocument(notice),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (!["ispra.assembler", "ispra.macroFolders"].some((name) => change.affectsConfiguration(name))) return;
      await stopServer();
      await startServer();
    }),
  );
  await Promise.all(vscode.workspace.textDocuments.map(notice));
}

export function deactivate(): Promise<void> {
  return stopServer();
}

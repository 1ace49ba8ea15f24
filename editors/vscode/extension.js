const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = (context) => {
  const settings = workspace.getConfiguration("gom");
  const server = { command: settings.get("path"), args: ["lsp", ...settings.get("arguments")] };
  const fileEvents = workspace.createFileSystemWatcher("**/*.{gom,asdl}");
  context.subscriptions.push(fileEvents);
  client = new LanguageClient("gom", "Gom", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "gom" })),
    synchronize: { fileEvents },
  });
  return client.start();
};

exports.deactivate = () => client?.stop();

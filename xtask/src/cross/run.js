// Calls each test that a WebAssembly module exports, in an instance of its own.
const compiled = new WebAssembly.Module(require("fs").readFileSync(process.argv[1]));
for (const { name, kind } of WebAssembly.Module.exports(compiled)) {
  if (kind !== "function" || name === "report_panics") continue;
  let message;
  const panicked = (start, length) => {
    message = Buffer.from(exports.memory.buffer, start, length).toString();
  };
  const { exports } = new WebAssembly.Instance(compiled, { host: { panicked } });
  exports.report_panics();
  try {
    exports[name]();
  } catch (error) {
    message ??= String(error);
  }
  const isEndless = name.startsWith("endless");
  if (isEndless ? !message?.includes("went past the recursion limit") : message) {
    console.error(`${name}: ${message ?? "it ended"}`);
    process.exitCode = 1;
  }
  // The instance is still of use after that panic.
  if (isEndless) exports.rules_and_hooks_recurse_a_thousand_deep();
  console.log(name);
}

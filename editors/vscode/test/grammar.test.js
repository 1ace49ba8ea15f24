// Runs the grammar in VS Code's own engine, with VS Code's grammar of Rust and without.

const assert = require("node:assert");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const here = (file) => path.join(__dirname, "..", file);
const wasm = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const onigLib = oniguruma.loadWASM(wasm).then(() => oniguruma);
const GOM = { "source.gom": "syntaxes/gom.tmLanguage.json" };
const BOTH = { ...GOM, "source.rust": "node_modules/tm-grammars/grammars/rust.json" };

function load(files) {
  const loadGrammar = async (scope) => files[scope] && JSON.parse(fs.readFileSync(here(files[scope])));
  return new textmate.Registry({ onigLib, loadGrammar }).loadGrammar("source.gom");
}

// The scopes of each character, and how many rules are open at the end.
function highlight(grammar, text) {
  let stack = textmate.INITIAL;
  const scopes = text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    const at = (column) => tokens.findLast((token) => token.startIndex <= column).scopes;
    return Array.from({ length: line.length + 1 }, (_, column) => at(column));
  });
  return { scopes, open: stack.depth - 1 };
}

// Each `«text|scope»` must have that scope, or one that starts with it, all along.
async function check(files, marked) {
  const MARK = /«([^»]*)\|([\w.-]+)»/g;
  const { scopes, open } = highlight(await load(files), marked.replace(MARK, "$1"));
  for (const { 1: text, 2: scope, index } of marked.matchAll(MARK)) {
    const start = marked.slice(0, index).replace(MARK, "$1").length;
    for (const found of scopes.slice(start, start + text.length)) {
      assert(found.some((name) => name.startsWith(scope)), `${text}: ${found}, not ${scope}`);
    }
  }
  assert.equal(open, 0);
}

test("declarations", () =>
  check(BOTH, `
«/** Trees. */|comment.block.documentation»
«module|keyword» «a.Trees|entity.name.namespace» «imports|keyword» «int|support.type» «Other|entity.name.type»
«abstract|keyword» «syntax|keyword»
«extern|keyword» «Id|entity.name.type» = «Vec<u8>|meta.embedded» «// bytes|comment»
«include|keyword» «"Python.asdl"|string»
«atom|keyword» «Name|entity.name.type»
«Expr|entity.name.type» = «nil|entity.name.function»
  | «atom|entity.name.function»(«sort|variable.other.member»:«u8|support.type»«?|keyword.operator», «rules|variable»:«Expr|entity.name.type»*)
  | «all|entity.name.function»(<«Abs|entity.name.type»>*)
Abs «binds|keyword» Name = abs(«inner|storage.modifier» body:Expr, «outer|variable»:Expr)
«old-style|entity.name.function»«->|keyword.operator»«Expr|entity.name.type»`));

test("rules and laws", () =>
  check(BOTH, `
module M:«rules|storage.type»(«modulo|variable.parameter»)
{
  «add|entity.name.function»(«x|variable»@(«f|entity.name.function»|«g|entity.name.function»)(«_|variable.language»*), «"}"|string») «->|keyword.operator» «Expr|entity.name.type».num(«-1.5e-3|constant.numeric»)
    «if|keyword.control» x != «'{'|string» && { x.«is_odd|entity.name.function.rust»() } «// }|comment»
}
add:«laws|storage.type»() { «neutral|support.function»(«zero|entity.name.function»()), «commutative|support.function» }`));

test("Rust in hooks", () =>
  check(BOTH, `
«neg|entity.name.function»:«make|storage.type»(«x|variable.parameter») {
  «let|storage.type.rust» y = 1;
  «%match|keyword.control»(x) { neg(z) -> { «return|keyword.control.rust» «\`|keyword.operator»«add|entity.name.function.gom»(z, z); } }
}
«sort|keyword» Expr:«attribute|storage.type»(size: «u32|entity.name.type.numeric.rust») { «self|variable.language» }`));

for (const [name, files] of [["with", BOTH], ["without", GOM]]) {
  test(`a hook ends at its own brace, ${name} a grammar of Rust`, () =>
    check(files, `
«factory|keyword» {
  use std::{fmt, io};
  fn f<'a>(x: &'a str) -> char { g(|| { "}\\"" }, r#"}""#); /* } /* } */ } */ '}' } // }
  macro_rules! m { () => {} }
  «Still|meta.embedded.block.rust»
}
«Sort|entity.name.type.gom» = a()`));
}

test("nothing is left open in any module", async () => {
  const grammar = await load(BOTH);
  const modules = (folder) =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? modules(file) : file.endsWith(".gom") ? [file] : [];
    });
  const files = ["fixtures", "tests"].flatMap((folder) => modules(here(`../../${folder}`)));
  assert(files.length > 50);
  for (const file of files) {
    const { scopes, open } = highlight(grammar, fs.readFileSync(file, "utf8") + "\nLast");
    assert.deepEqual([open, scopes.at(-2)], [0, ["source.gom", "entity.name.type.gom"]], file);
  }
});

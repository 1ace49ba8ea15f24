//! `gom lsp`, over its real pipes.

mod editor;
mod protocol;
mod words;

const BASE: &str = "module Base
imports int String
abstract syntax
/** An expression. */
Expr = /** A number. */ num(value:int) | var(name:String) | add(left:Expr, right:Expr)
     | sub(left:Expr, right:Expr) | sum(Expr*)
Pat = var(name:String) | wild()
";

const MAIN: &str = r#"module Main
imports Base
abstract syntax
Stmt = skip() | set(to:Pat, value:Expr) | block(body:Stmt*) | give(result:Expr?)
module Main:rules() {
  /* 😀é */ set(var(x), var(x)) -> skip()
  set(p, (add|sub)[left=e]) -> set(p, Conssum(e, Emptysum())) if e != Expr.var("😀")
  give(Some(num(n))) -> give(Some(num({ n + 1 }))) if n < 0
}
set:make(to, value) {
  %match(value) {
    add(a, num(0)) -> { return `realMake(to, sub(a, a)); }
  }
  let twice: Expr = add(value, value);
  if let ExprView::Add(..) = twice.view() { other.add(1); }
}
"#;

/// With `Main` open. Its import is closed, and in another folder.
fn editor() -> editor::Editor {
    let unrelated = "module Other abstract syntax Expr = add()";
    let mut editor = editor::Editor::new(&[("lib/Base.gom", BASE), ("Other.gom", unrelated)]);
    editor.open("Main.gom", MAIN);
    editor
}

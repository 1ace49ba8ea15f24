//! The life of a connection, and which code answers which message.

use std::io::{self, Stdout};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;
use std::sync::mpsc;
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self as notifications, Notification as _};
use lsp_types::request as requests;
use lsp_types::{TextDocumentPositionParams, TextEdit, Uri};
use serde_json::{Value, json};

use super::checks::Checks;
use super::diagnostics::Report;
use super::index::Index;
use super::navigation::Found;
use super::position::{Lines, path_of};
use super::prover::{JobId, Prover};
use super::transport::{self, Malformed};
use super::workspace::{Document, Workspace};
use super::{completion, rename, symbols};
use crate::format;
use crate::load::ImportFolder;
use crate::source::Sources;

enum Event {
    Received(Result<Message, Malformed>),
    Proved(JobId, Report),
    Disconnected,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Running,
    ShutDown,
}

type Answer = Result<Value, (ErrorCode, String)>;

/// Serves standard input and output, until the editor says `exit` or goes away.
pub fn serve(import_folders: Vec<ImportFolder>) -> io::Result<ExitCode> {
    let (sender, events) = mpsc::channel();
    let proved = sender.clone();
    let deliver = move |job, report| drop(proved.send(Event::Proved(job, report)));
    let mut server = Server {
        output: io::stdout(),
        phase: Phase::Starting,
        workspace: Workspace::default(),
        can_rename_files: false,
        checks: Checks::new(Prover::start(deliver)?),
    };
    server.workspace.import_folders = import_folders;
    thread::Builder::new().spawn(move || {
        while let Some(message) = transport::read(&mut io::stdin().lock()) {
            let _ = sender.send(Event::Received(message));
        }
        let _ = sender.send(Event::Disconnected);
    })?;
    loop {
        // A burst of edits is checked once.
        let event = match events.try_recv() {
            Ok(event) => Some(event),
            Err(_) => {
                server.check()?;
                events.recv().ok()
            }
        };
        match event {
            Some(Event::Received(Ok(Message::Request(request)))) => {
                server.check()?;
                server.answer(request)?;
            }
            Some(Event::Received(Ok(Message::Notification(notice)))) => match &*notice.method {
                notifications::Exit::METHOD => break,
                _ if server.phase == Phase::Running => drop(server.notice(notice)),
                _ => {}
            },
            Some(Event::Received(Ok(Message::Response(_)))) => {}
            Some(Event::Received(Err(malformed))) => malformed.answer(&mut server.output)?,
            Some(Event::Proved(job, report)) => server.checks.proved(job, report),
            Some(Event::Disconnected) | None => break,
        }
    }
    Ok(ExitCode::from(u8::from(server.phase != Phase::ShutDown)))
}

struct Server {
    output: Stdout,
    phase: Phase,
    workspace: Workspace,
    can_rename_files: bool,
    checks: Checks,
}

impl Server {
    fn notice(&mut self, notice: Notification) -> Option<()> {
        fn of<N: notifications::Notification>(params: Value) -> Option<N::Params> {
            serde_json::from_value(params).ok()
        }
        let (workspace, params) = (&mut self.workspace, notice.params);
        match &*notice.method {
            notifications::DidChangeTextDocument::METHOD => {
                let params = of::<notifications::DidChangeTextDocument>(params)?;
                let document = workspace
                    .documents
                    .get_mut(&path_of(&params.text_document.uri))?;
                document.version = params.text_document.version;
                params
                    .content_changes
                    .iter()
                    .for_each(|change| document.change(change));
            }
            notifications::DidOpenTextDocument::METHOD => {
                let opened = of::<notifications::DidOpenTextDocument>(params)?.text_document;
                let path = path_of(&opened.uri);
                let document = Document::new(opened.uri, opened.version, &path, &opened.text);
                workspace.documents.insert(path, document);
            }
            notifications::DidCloseTextDocument::METHOD => {
                let closed = of::<notifications::DidCloseTextDocument>(params)?.text_document;
                workspace.documents.remove(&path_of(&closed.uri));
            }
            notifications::DidChangeWorkspaceFolders::METHOD => {
                let event = of::<notifications::DidChangeWorkspaceFolders>(params)?.event;
                (workspace.roots)
                    .retain(|root| event.removed.iter().all(|gone| path_of(&gone.uri) != *root));
                workspace
                    .roots
                    .extend(event.added.iter().map(|folder| path_of(&folder.uri)));
            }
            notifications::DidSaveTextDocument::METHOD
            | notifications::DidChangeWatchedFiles::METHOD => {}
            _ => return None,
        }
        match &*notice.method {
            notifications::DidChangeTextDocument::METHOD => {}
            notifications::DidSaveTextDocument::METHOD => workspace.forget_the_disk(),
            _ => {
                workspace.forget_the_disk();
                self.checks.forget();
            }
        }
        Some(())
    }

    fn check(&mut self) -> io::Result<()> {
        if self.phase != Phase::Running {
            return Ok(());
        }
        self.checks.refresh(&self.workspace);
        (self.checks.news(&self.workspace).into_iter()).try_for_each(|params| {
            let method = notifications::PublishDiagnostics::METHOD.to_owned();
            Message::from(Notification::new(method, params)).write(&mut self.output)
        })
    }

    fn answer(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        let answer = panic::catch_unwind(AssertUnwindSafe(|| self.dispatch(&method, params)));
        let bug = |_| {
            Err((
                ErrorCode::InternalError,
                "gom panicked, which is a bug in it".to_owned(),
            ))
        };
        let response = match answer.unwrap_or_else(bug) {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        };
        Message::from(response).write(&mut self.output)
    }

    fn dispatch(&mut self, method: &str, params: Value) -> Answer {
        use requests::*;
        let refusal = |code, reason: &str| Err((code, reason.to_owned()));
        match (self.phase, method) {
            (Phase::Starting, Initialize::METHOD) => Ok(self.initialize(&params)),
            (Phase::Starting, _) => {
                refusal(ErrorCode::ServerNotInitialized, "expected `initialize`")
            }
            (Phase::ShutDown, _) => refusal(ErrorCode::InvalidRequest, "the server is shut down"),
            (_, Initialize::METHOD) => {
                refusal(ErrorCode::InvalidRequest, "the server has started already")
            }
            (_, Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (_, GotoDefinition::METHOD) => handle::<GotoDefinition>(params, |params| {
                let found = self.find(&params.text_document_position_params);
                Ok(found.map(|found| found.definition(&self.workspace).into()))
            }),
            (_, HoverRequest::METHOD) => handle::<HoverRequest>(params, |params| {
                Ok(self
                    .find(&params.text_document_position_params)
                    .map(|found| found.hover()))
            }),
            (_, References::METHOD) => handle::<References>(params, |params| {
                self.workspace.forget_the_disk();
                let found = self.find(&params.text_document_position);
                let with_declaration = params.context.include_declaration;
                Ok(found.map(|found| found.references(&self.workspace, with_declaration)))
            }),
            (_, PrepareRenameRequest::METHOD) => handle::<PrepareRenameRequest>(params, |params| {
                self.find(&params)
                    .map(|found| rename::prepare(&found))
                    .transpose()
            }),
            (_, Rename::METHOD) => handle::<Rename>(params, |params| {
                self.workspace.forget_the_disk();
                let found = self.find(&params.text_document_position);
                let found = found.ok_or("there is nothing to rename here")?;
                rename::rename(
                    &self.workspace,
                    &found,
                    &params.new_name,
                    self.can_rename_files,
                )
                .map(Some)
            }),
            (_, Completion::METHOD) => handle::<Completion>(params, |params| {
                let TextDocumentPositionParams {
                    text_document,
                    position,
                } = params.text_document_position;
                let items =
                    completion::complete(&self.workspace, &path_of(&text_document.uri), position);
                Ok(Some(items.unwrap_or_default().into()))
            }),
            (_, DocumentSymbolRequest::METHOD) => {
                handle::<DocumentSymbolRequest>(params, |params| {
                    let analysis = self
                        .checks
                        .analysis(&self.workspace, &path_of(&params.text_document.uri));
                    Ok(Some(symbols::of(&analysis).unwrap_or_default().into()))
                })
            }
            (_, Formatting::METHOD) => {
                handle::<Formatting>(params, |params| Ok(self.format(&params.text_document.uri)))
            }
            _ => Err((
                ErrorCode::MethodNotFound,
                format!("`{method}` is not supported"),
            )),
        }
    }

    /// Reads only what it needs, so that no unknown capability can make it fail.
    fn initialize(&mut self, params: &Value) -> Value {
        let folders = params["workspaceFolders"].as_array().into_iter().flatten();
        let roots = folders
            .map(|folder| &folder["uri"])
            .chain([&params["rootUri"]]);
        let roots = roots.filter_map(|uri| Some(path_of(&uri.as_str()?.parse().ok()?)));
        self.workspace.roots = roots.collect();
        self.workspace.roots.dedup();
        let operations =
            &params["capabilities"]["workspace"]["workspaceEdit"]["resourceOperations"];
        self.can_rename_files = operations
            .as_array()
            .is_some_and(|all| all.contains(&"rename".into()));
        self.phase = Phase::Running;
        json!({
            "serverInfo": { "name": "gom", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": "utf-16",
                "textDocumentSync": { "openClose": true, "change": 2, "save": true },
                "completionProvider": { "triggerCharacters": ["(", "[", ":", ".", "`"] },
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "referencesProvider": true,
                "renameProvider": { "prepareProvider": true },
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            },
        })
    }

    fn find(&self, place: &TextDocumentPositionParams) -> Option<Found> {
        let analysis = self
            .checks
            .analysis(&self.workspace, &path_of(&place.text_document.uri));
        let offset = analysis
            .lines(analysis.program[analysis.module?].span)
            .offset(place.position);
        let mention = Index::of(&analysis, None)?.mention_at(offset)?;
        Some(Found { analysis, mention })
    }

    /// A syntax error is shown already, so it is no reason to fail each time that the file is saved.
    fn format(&self, uri: &Uri) -> Option<Vec<TextEdit>> {
        let (path, mut sources) = (path_of(uri), Sources::default());
        let document = self.workspace.documents.get(&path)?;
        let file = sources.add(&path, document.text.to_string());
        let lines = Lines::new(&document.text);
        let edits = format::edits(&sources, file)
            .ok()?
            .into_iter()
            .filter_map(|edit| {
                let start = edit.span.range().start.max(document.has_mark.into());
                let bytes = start..edit.span.range().end.max(start);
                let is_change = !bytes.is_empty() || !edit.text.is_empty();
                is_change.then(|| {
                    TextEdit::new(
                        lines.range(bytes),
                        edit.text.replace('\n', document.line_end),
                    )
                })
            });
        Some(edits.collect())
    }
}

fn handle<R: requests::Request>(
    params: Value,
    answer: impl FnOnce(R::Params) -> Result<R::Result, String>,
) -> Answer {
    let params = serde_json::from_value(params);
    let params = params.map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
    let result = answer(params).map_err(|reason| (ErrorCode::RequestFailed, reason))?;
    Ok(json!(result))
}

//! Just enough of the Language Server Protocol to ask a server questions.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::Result;
use crate::workspace::file_url;

/// Long enough for an unoptimized rust-analyzer to index the standard library.
const PATIENCE: Duration = Duration::from_secs(600);

/// The answer to a request that loading has overtaken, and that should be sent again.
const CONTENT_MODIFIED: i32 = -32801;

pub struct Client {
    server: Child,
    messages: Receiver<Value>,
    requests: u64,
    /// What the server said it can do.
    pub capabilities: Value,
}

impl Client {
    /// Starts a server on a folder. `options` are those of `initialize`.
    pub fn start(command: &mut Command, folder: &Path, mut options: Value) -> Result<Self> {
        command
            .current_dir(folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut server = command
            .spawn()
            .map_err(|error| format!("cannot run {command:?}: {error}"))?;
        let mut output = BufReader::new(server.stdout.take().ok_or("the server has no output")?);
        let (sender, messages) = mpsc::channel();
        thread::spawn(move || {
            while read(&mut output).is_some_and(|message| sender.send(message).is_ok()) {}
        });
        let mut client = Self {
            server,
            messages,
            requests: 0,
            capabilities: Value::Null,
        };
        options["rootUri"] = file_url(folder).into();
        client.capabilities = client.request("initialize", options)?["capabilities"].take();
        client.notify("initialized", json!({}))?;
        Ok(client)
    }

    /// Starts `gom lsp`, and opens a file that is not saved. Returns its diagnostics too.
    pub fn of_gom(gom: &Path, file: &Path, text: &str) -> Result<(Self, Value)> {
        let folder = file.parent().ok_or("a file has a folder")?;
        let mut client = Self::start(
            Command::new(gom).arg("lsp"),
            folder,
            json!({ "capabilities": {} }),
        )?;
        let document =
            json!({ "uri": file_url(file), "languageId": "gom", "version": 0, "text": text });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }))?;
        let diagnostics = client.diagnostics(0)?;
        Ok((client, diagnostics))
    }

    /// Waits for those of a version of the document.
    pub fn diagnostics(&mut self, version: usize) -> Result<Value> {
        let mut message = self.wait_for(|message| message["params"]["version"] == version)?;
        Ok(message["params"]["diagnostics"].take())
    }

    pub fn notify(&mut self, method: &str, parameters: Value) -> Result {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": parameters }))
    }

    pub fn request(&mut self, method: &str, parameters: Value) -> Result<Value> {
        self.requests += 1;
        let id = self.requests;
        self.send(&json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": parameters }))?;
        let mut response =
            self.wait_for(|message| message["id"] == id && message["method"].is_null())?;
        match response["error"].take() {
            Value::Null => Ok(response["result"].take()),
            error if error["code"] == CONTENT_MODIFIED => self.request(method, parameters),
            error => Err(format!("{method}: {error}").into()),
        }
    }

    fn send(&mut self, message: &Value) -> Result {
        let (input, text) = (
            self.server
                .stdin
                .as_mut()
                .ok_or("the server has no input")?,
            message.to_string(),
        );
        Ok(write!(
            input,
            "Content-Length: {}\r\n\r\n{text}",
            text.len()
        )?)
    }

    pub fn wait_for(&mut self, wanted: impl Fn(&Value) -> bool) -> Result<Value> {
        loop {
            let message = self.messages.recv_timeout(PATIENCE);
            let message = message.map_err(|error| format!("no answer from the server: {error}"))?;
            if wanted(&message) {
                return Ok(message);
            }
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn read(output: &mut BufReader<impl Read>) -> Option<Value> {
    let mut length = 0;
    for line in output.lines() {
        match line.ok()?.split_once(": ") {
            Some(("Content-Length", value)) => length = value.parse().ok()?,
            Some(_) => {}
            None => break,
        }
    }
    serde_json::from_reader(output.take(length)).ok()
}

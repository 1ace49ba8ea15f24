//! A client of `gom lsp`, in a folder with a space and an accent.

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::Project;

pub struct Editor {
    project: Project,
    pub server: Child,
    messages: Receiver<Value>,
    /// The text of every file, saved or not.
    pub texts: BTreeMap<String, String>,
    /// The last that were published for each file.
    diagnostics: BTreeMap<String, Value>,
    count: u64,
}

impl Editor {
    /// Saves the files, and opens none.
    pub fn new(files: &[(&str, &str)]) -> Self {
        let project = Project::new();
        for (name, text) in files {
            project.write(&format!("my café/{name}"), text);
        }
        fs::create_dir_all(project.path("my café")).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_gom"));
        command
            .arg("lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, messages) = mpsc::channel();
        thread::spawn(
            move || while read(&mut output).is_some_and(|one| sender.send(one).is_ok()) {},
        );
        let mut editor = Self {
            project,
            server,
            messages,
            texts: files
                .iter()
                .map(|&(name, text)| (name.into(), text.into()))
                .collect(),
            diagnostics: BTreeMap::new(),
            count: 0,
        };
        let workspace = json!({ "workspaceEdit": { "resourceOperations": ["rename"] } });
        let options =
            json!({ "rootUri": editor.uri(""), "capabilities": { "workspace": workspace } });
        editor.request("initialize", options).unwrap();
        editor.notify("initialized", json!({}));
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        let root = self.project.path("").to_str().unwrap().replace('\\', "/");
        format!("file:///{}/my%20caf%C3%A9/{name}", root.trim_matches('/'))
    }

    pub fn name(&self, uri: &str) -> String {
        uri.strip_prefix(&self.uri("")).unwrap().to_owned()
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.server
            .stdin
            .as_mut()
            .unwrap()
            .write_all(bytes)
            .unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    pub fn receive(&mut self) -> Value {
        let message = self
            .messages
            .recv_timeout(Duration::from_secs(120))
            .unwrap();
        if let Some(uri) = message["params"]["uri"].as_str() {
            self.diagnostics
                .insert(self.name(uri), message["params"]["diagnostics"].clone());
        }
        message
    }

    pub fn request(&mut self, method: &str, params: Value) -> Result<Value, Value> {
        self.count += 1;
        let id = self.count;
        self.send(
            &json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string(),
        );
        let mut answer = std::iter::repeat_with(|| self.receive())
            .find(|one| one["id"] == id)
            .unwrap();
        match answer["error"].take() {
            Value::Null => Ok(answer["result"].take()),
            error => Err(error),
        }
    }

    /// Opens a file with this text, and does not save it.
    pub fn open(&mut self, name: &str, text: &str) {
        self.texts.insert(name.into(), text.into());
        let document =
            json!({ "uri": self.uri(name), "languageId": "gom", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// Replaces the first `old`.
    pub fn edit(&mut self, name: &str, old: &str, new: &str) {
        let (text, document) = (
            &self.texts[name],
            json!({ "uri": self.uri(name), "version": self.count }),
        );
        let start = text.find(old).unwrap();
        let range =
            json!({ "start": position(text, start), "end": position(text, start + old.len()) });
        self.texts.insert(name.into(), text.replacen(old, new, 1));
        let changes = json!([{ "range": range, "text": new }]);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": changes }),
        );
    }

    /// Asks at the `$` of `place`, which is a part of the file's text without it.
    pub fn ask(
        &mut self,
        method: &str,
        name: &str,
        place: &str,
        mut params: Value,
    ) -> Result<Value, Value> {
        let text = &self.texts[name];
        let offset = text.find(&place.replace('$', "")).expect(place) + place.find('$').unwrap();
        params["textDocument"] = json!({ "uri": self.uri(name) });
        params["position"] = position(text, offset);
        self.request(&format!("textDocument/{method}"), params)
    }

    /// The first line of each diagnostic so far, after the text that it marks.
    pub fn errors(&mut self, name: &str) -> Vec<String> {
        self.request("$/ping", Value::Null).unwrap_err();
        let all = self
            .diagnostics
            .get(name)
            .and_then(Value::as_array)
            .into_iter()
            .flatten();
        let text = &self.texts[name];
        let show = |one: &Value| {
            let message = one["message"].as_str().unwrap().lines().next().unwrap();
            format!("{}: {message}", &text[bytes(text, &one["range"])])
        };
        all.map(show).collect()
    }

    /// `file:line`, and the text.
    pub fn show(&self, location: &Value) -> String {
        let name = self.name(location["uri"].as_str().unwrap());
        let (text, range) = (&self.texts[&name], &location["range"]);
        format!(
            "{name}:{} {}",
            range["start"]["line"].as_u64().unwrap() + 1,
            &text[bytes(text, range)]
        )
    }

    pub fn applied(&self, name: &str, edits: &Value) -> String {
        let mut text = self.texts[name].clone();
        for edit in edits.as_array().unwrap().iter().rev() {
            text.replace_range(
                bytes(&text, &edit["range"]),
                edit["newText"].as_str().unwrap(),
            );
        }
        text
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn position(text: &str, offset: usize) -> Value {
    let line = text[..offset].rsplit('\n').next().unwrap();
    json!({ "line": text[..offset].matches('\n').count(), "character": line.encode_utf16().count() })
}

fn bytes(text: &str, range: &Value) -> std::ops::Range<usize> {
    let offset = |wanted: &Value| {
        let lines = text
            .split_inclusive('\n')
            .take(wanted["line"].as_u64().unwrap() as usize);
        let start = lines.map(str::len).sum();
        (start..=text.len())
            .find(|&at| text.is_char_boundary(at) && position(text, at) == *wanted)
            .unwrap()
    };
    offset(&range["start"])..offset(&range["end"])
}

fn read(output: &mut impl BufRead) -> Option<Value> {
    let mut lines = output.lines();
    let length = lines
        .next()?
        .ok()?
        .strip_prefix("Content-Length: ")?
        .parse()
        .ok()?;
    lines.next()?.ok()?;
    serde_json::from_reader(output.take(length)).ok()
}

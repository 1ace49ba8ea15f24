//! Messages on a stream. lsp-server's own reader stops for good at the first malformed one.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

use crate::load::MAX_FILE_BYTES;

/// Enough for the largest file, with every character escaped. A greater length is not believed.
const MAX_MESSAGE_BYTES: u64 = 8 * MAX_FILE_BYTES as u64;

/// A message that is none, with what to answer.
pub struct Malformed {
    id: Value,
    code: ErrorCode,
    reason: String,
}

/// The next message, or `None` at the end of the stream.
pub fn read(input: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let length = read_header(input)?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    Some(parse(&body))
}

/// Skips whatever comes before a header with a length, such as the body of one without.
fn read_header(input: &mut impl BufRead) -> Option<u64> {
    let mut length = None;
    for line in input.split(b'\n') {
        let line = String::from_utf8_lossy(&line.ok()?).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = (number.trim().parse().ok()).filter(|&bytes| bytes <= MAX_MESSAGE_BYTES);
        } else if line.trim().is_empty() && length.is_some() {
            return length;
        }
    }
    None
}

fn parse(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body).map_err(|error| Malformed {
        id: Value::Null,
        code: ErrorCode::ParseError,
        reason: error.to_string(),
    })?;
    let id = value["id"].clone();
    match value.is_object().then(|| serde_json::from_value(value)) {
        // A request whose id is not understood would pass for a notification, and get no answer.
        Some(Ok(message)) if id.is_null() || !matches!(message, Message::Notification(_)) => {
            Ok(message)
        }
        _ => Err(Malformed {
            id: if id.is_number() || id.is_string() {
                id
            } else {
                Value::Null
            },
            code: ErrorCode::InvalidRequest,
            reason: "expected a request, a response or a notification".to_owned(),
        }),
    }
}

impl Malformed {
    pub fn answer(self, output: &mut impl Write) -> io::Result<()> {
        let error = json!({ "code": self.code as i32, "message": self.reason });
        let text = json!({ "jsonrpc": "2.0", "id": self.id, "error": error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{text}", text.len())?;
        output.flush()
    }
}

//! The registry's reply, in the form that the scenario engine judges.

use eppspec_protocol::response::Message;

pub use crate::runner::answer::Answer;
use crate::runner::answer::Outcome;

pub fn read(xml: &str) -> Answer {
    let outcome = match Message::read(xml.as_bytes()) {
        Ok(Message::Response(response)) => Outcome::Response(response),
        Ok(Message::Greeting(greeting)) => Outcome::Greeting(greeting),
        Err(error) => Outcome::Closed(error.to_string()),
    };
    Answer::new(outcome, xml.to_owned())
}

/// The id of the poll message that it hands over.
pub fn delivered_message(answer: &Answer) -> Option<&str> {
    const MESSAGE_DELIVERED: u16 = 1301;
    let response = answer
        .response()
        .filter(|response| response.result.code == MESSAGE_DELIVERED)?;
    Some(&response.queue.as_ref()?.id)
}

/// A success, or the greeting that answers a hello.
pub fn is_good(answer: &Answer) -> bool {
    answer.is_success() || matches!(answer.outcome, Outcome::Greeting(_))
}

//! RFC 5734 data units: a 32-bit big-endian length that counts its own four bytes, then the XML.

use std::io;

use tokio::io::{AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt};

/// The size of the length header.
pub const HEADER_BYTES: usize = 4;

/// Why a frame could not be read.
#[derive(Debug, thiserror::Error)]
pub enum FrameError {
    #[error(
        "the length header says {0} bytes, but it counts its own four and some XML must follow"
    )]
    TooShort(u32),
    #[error("the length header says {length} bytes, over the limit of {limit}")]
    TooLong { length: u32, limit: usize },
    #[error("the connection closed in the middle of a frame")]
    Truncated,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Appends the frame for `xml`.
pub fn append(xml: &[u8], out: &mut Vec<u8>) {
    let length = u32::try_from(xml.len() + HEADER_BYTES).unwrap_or(u32::MAX);
    out.reserve(xml.len() + HEADER_BYTES);
    out.extend_from_slice(&length.to_be_bytes());
    out.extend_from_slice(xml);
}

/// The frame for `xml`.
pub fn encode(xml: &[u8]) -> Vec<u8> {
    let mut frame = Vec::new();
    append(xml, &mut frame);
    frame
}

/// How many bytes of XML follow this header, if that is between one and `limit`.
pub fn body_length(header: [u8; HEADER_BYTES], limit: usize) -> Result<usize, FrameError> {
    let length = u32::from_be_bytes(header);
    match (length as usize).saturating_sub(HEADER_BYTES) {
        0 => Err(FrameError::TooShort(length)),
        body if body > limit => Err(FrameError::TooLong { length, limit }),
        body => Ok(body),
    }
}

/// Reads one frame's XML, or `None` if the peer closed between frames. Not cancel-safe.
pub async fn read(
    reader: &mut (impl AsyncRead + Unpin),
    limit: usize,
) -> Result<Option<Vec<u8>>, FrameError> {
    let mut header = [0; HEADER_BYTES];
    let started = match reader.read(&mut header).await {
        Ok(0) => return Ok(None),
        // Many TLS peers close without a close_notify.
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok(None),
        other => other?,
    };
    reader
        .read_exact(&mut header[started..])
        .await
        .map_err(truncation)?;
    let length = body_length(header, limit)?;
    // Memory follows the bytes that arrive, not the length that was claimed.
    let mut xml = Vec::with_capacity(length.min(16 * 1024));
    reader
        .take(length as u64)
        .read_to_end(&mut xml)
        .await
        .map_err(truncation)?;
    if xml.len() < length {
        return Err(FrameError::Truncated);
    }
    Ok(Some(xml))
}

/// Writes one frame in one piece, and flushes.
pub async fn write(writer: &mut (impl AsyncWrite + Unpin), xml: &[u8]) -> io::Result<()> {
    writer.write_all(&encode(xml)).await?;
    writer.flush().await
}

fn truncation(error: io::Error) -> FrameError {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => FrameError::Truncated,
        _ => error.into(),
    }
}

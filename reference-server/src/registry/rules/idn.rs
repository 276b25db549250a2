//! The characters of internationalised .it names (guidelines 2.2, appendices E to L).

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Latin,
    Greek,
    Cyrillic,
}

const LATIN_EXTENDED: &str = "āăąćĉċčďđēĕėęěĝğġģĥħĩīĭįıĵķĺļľŀłńņňŉŋōŏőœŕŗřśŝšťŧũūŭůűųŵŷźżžșț";

const IOTA: char = '\u{3B9}';

#[rustfmt::skip]
fn script(letter: char) -> Option<Script> {
    match u32::from(letter) {
        0x61..=0x7A | 0xDF..=0xF6 | 0xF8..=0xFF => Some(Script::Latin),
        0x390 | 0x3AC..=0x3CE | 0x1F00..=0x1F07 | 0x1F10..=0x1F15 | 0x1F20..=0x1F27 | 0x1F30..=0x1F37
        | 0x1F40..=0x1F45 | 0x1F50..=0x1F57 | 0x1F60..=0x1F67 | 0x1F70..=0x1F7D | 0x1F80..=0x1F87
        | 0x1F90..=0x1F97 | 0x1FA0..=0x1FA7 | 0x1FB0..=0x1FB4 | 0x1FB6..=0x1FB7 | 0x1FC2..=0x1FC4
        | 0x1FC6..=0x1FC7 | 0x1FD0..=0x1FD3 | 0x1FD6..=0x1FD7 | 0x1FE0..=0x1FE7 | 0x1FF2..=0x1FF4
        | 0x1FF6..=0x1FF7 => Some(Script::Greek),
        0x430..=0x44F => Some(Script::Cyrillic),
        _ => LATIN_EXTENDED.contains(letter).then_some(Script::Latin),
    }
}

/// Guidelines 2.2.1: accepted letters, all of one script. Digits and hyphens go with any.
pub fn is_single_script(label: &str) -> bool {
    let mut scripts = label
        .chars()
        .filter(|c| !matches!(c, '0'..='9' | '-'))
        .map(script);
    scripts
        .next()
        .is_none_or(|first| first.is_some() && scripts.all(|other| other == first))
}

/// Guidelines 2.2.2: a vowel and the iota after it become the one letter with the iota beneath.
pub fn remap(name: &str) -> String {
    let mut remapped = String::with_capacity(name.len());
    for letter in name.chars() {
        match remapped
            .chars()
            .next_back()
            .filter(|_| letter == IOTA)
            .and_then(with_iota)
        {
            Some(single) => {
                remapped.pop();
                remapped.push(single);
            }
            None => remapped.push(letter),
        }
    }
    remapped
}

fn with_iota(vowel: char) -> Option<char> {
    char::from_u32(match u32::from(vowel) {
        code @ 0x1F00..=0x1F07 => code + 0x80,
        code @ 0x1F20..=0x1F27 => code + 0x70,
        code @ 0x1F60..=0x1F67 => code + 0x40,
        0x1F70 => 0x1FB2,
        0x03B1 => 0x1FB3,
        0x03AC => 0x1FB4,
        0x1FB6 => 0x1FB7,
        0x1F74 => 0x1FC2,
        0x03B7 => 0x1FC3,
        0x03AE => 0x1FC4,
        0x1FC6 => 0x1FC7,
        0x1F7C => 0x1FF2,
        0x03C9 => 0x1FF3,
        0x03CE => 0x1FF4,
        0x1FF6 => 0x1FF7,
        _ => return None,
    })
}

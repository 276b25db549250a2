//! Values that are ordinary in the world and awkward in a program. All are invented.

/// For names, organisations, streets and cities.
pub const TEXTS: &[&str] = &[
    "Siobhan O'Dea",
    "Smith & Daughters",
    "Y",
    "Li",
    "The \"Old\" Mill",
    "A <b> Company",
    "100% Wool_Co",
    "Back\\slash Lane",
    "Null",
    "0",
    "007",
    "St. John's-on-Sea, No. 3/4",
    "R&amp;D",
    "Two  Spaces",
    "Tab\tand\nline",
    "Zoë Müller-Ødegård",
    "L'Haÿ-les-Roses",
    "Łódź",
    "東京都",
    "𠮷田",
    "Delete\u{7f}d",
    "Next\u{85}line",
    "Bell\u{7}",
];

/// Both sides of the schema's limit for a postal line, and of the columns that databases usually have.
pub const LENGTHS: &[usize] = &[33, 65, 101, 129, 255, 256];

pub const EMAILS: &[&str] = &[
    "o'dea@example.com",
    "first.last+tag@mail.example.org",
    "a@example.net",
    "Mixed.Case@Example.COM",
    "a&b@example.com",
    "someone.with.a.very.long.name.indeed.and.then.some.more.of.it@departments.and.offices.example.com",
];

pub const PHONES: &[&str] = &[
    "+1.2175550199",
    "+44.2079460000",
    "+683.4002",
    "+999.123456789012",
];
pub const EXTENSIONS: &[&str] = &["0", "007", "1234567890"];
pub const POSTCODES: &[&str] = &["00120", "SW1A 1AA", "0", "1234567890123456"];

/// The last two characters of an authInfo.
pub const SECRET_ENDINGS: &[&str] = &[
    "aZ", "aZ", "aZ", "'z", "&z", "<z", "\"z", "%z", "\\z", " z", "_z", "éz",
];

/// Glue that is special, spelt oddly, or no address.
pub const ADDRESSES: &[&str] = &[
    "127.0.0.1",
    "::1",
    "127.0.0.53",
    "0.0.0.0",
    "255.255.255.255",
    "10.0.0.1",
    "192.0.2.0",
    "192.0.2.255",
    "2001:DB8:0:0:0:0:0:A",
    "2001:0db8:0001:0000:0000:0000:0000:0010",
    "2001:db8::",
    "192.0.2.256",
    "2001:db8:::1",
];

/// Odd names, made from the first label of a real one and what stands above that.
pub const NAMES: &[&str] = &[
    "-LABEL.ABOVE",
    "LABEL_.ABOVE",
    "LABEL..ABOVE",
    "LABEL",
    "ABOVE",
    "%.ABOVE",
    "LABEL'.ABOVE",
    "xn--LABEL.ABOVE",
    "xn--.ABOVE",
    "LABEL.LABEL.LABEL.ABOVE",
    "LABEL.invalid",
];

/// Identifiers that no message has, and that a server may take for a number.
pub const MESSAGE_IDS: &[&str] = &["none", "-1", "4294967296", "99999999999999999999999"];

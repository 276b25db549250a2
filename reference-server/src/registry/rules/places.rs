//! Countries, Italian provinces and calling codes.

/// ISO 3166-1 alpha-2.
const COUNTRIES: &str = "\
    AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT \
    BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH \
    ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT \
    HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS \
    LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI \
    NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG \
    SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG \
    UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW";

/// With the Sardinian provinces of both before and after 2016.
const PROVINCES: &str = "\
    AG AL AN AO AP AQ AR AT AV BA BG BI BL BN BO BR BS BT BZ CA CB CE CH CI CL CN CO CR CS CT CZ EN FC \
    FE FG FI FM FR GE GO GR IM IS KR LC LE LI LO LT LU MB MC ME MI MN MO MS MT NA NO NU OG OR OT PA PC \
    PD PE PG PI PN PO PR PT PU PV PZ RA RC RE RG RI RM RN RO SA SI SO SP SR SS SU SV TA TE TN TO TP TR \
    TS TV UD VA VB VC VE VI VR VS VT VV";

/// ITU-T E.164 country codes, as ranges.
#[rustfmt::skip]
const CALLING_CODES: [(u16, u16); 42] = [
    (1, 1), (7, 7), (20, 20), (27, 27), (30, 34), (36, 36), (39, 41), (43, 49), (51, 58), (60, 66), (81, 82), (84, 84),
    (86, 86), (90, 95), (98, 98), (211, 213), (216, 216), (218, 218), (220, 258), (260, 269), (290, 291), (297, 299),
    (350, 359), (370, 383), (385, 387), (389, 389), (420, 421), (423, 423), (500, 509), (590, 599), (670, 670),
    (672, 683), (685, 692), (850, 850), (852, 853), (855, 856), (880, 880), (886, 886), (960, 968), (970, 977),
    (992, 996), (998, 998),
];

pub fn is_country(code: &str) -> bool {
    lists(COUNTRIES, code)
}

pub fn is_province(code: &str) -> bool {
    lists(PROVINCES, code)
}

pub fn is_italy(code: &str) -> bool {
    code.eq_ignore_ascii_case("IT")
}

pub fn is_calling_code(digits: &str) -> bool {
    let assigned = |code| {
        CALLING_CODES
            .iter()
            .any(|(first, last)| (*first..=*last).contains(&code))
    };
    !digits.starts_with('0') && digits.parse().is_ok_and(assigned)
}

fn lists(codes: &str, code: &str) -> bool {
    codes
        .as_bytes()
        .chunks(3)
        .any(|listed| listed[..2].eq_ignore_ascii_case(code.as_bytes()))
}

use eppspec_protocol::response::{Message, ReadError, Response};
use eppspec_protocol::xml::{self, XmlError};
use eppspec_schemas::ns;

fn document(inside: &str) -> String {
    let declarations: String = ns::PREFIXES
        .iter()
        .map(|(prefix, uri)| format!(" xmlns:{prefix}='{uri}'"))
        .collect();
    format!(
        "<epp xmlns='{}'{declarations}><response>{inside}<trID><clTRID>C-1</clTRID><svTRID>S-1</svTRID></trID></response></epp>",
        ns::EPP
    )
}

fn read(bytes: impl AsRef<[u8]>) -> Response {
    Message::read(bytes.as_ref())
        .unwrap()
        .as_response()
        .unwrap()
        .clone()
}

const REFUSAL: &str = "<result code='2004'><msg>Parameter value range error</msg>\
    <value><extepp:wrongValue><extepp:element>city</extepp:element><extepp:namespace>urn:x</extepp:namespace><extepp:value>Forlì</extepp:value></extepp:wrongValue></value>\
    <extValue><value><extepp:reasonCode>8048</extepp:reasonCode></value><reason>Not a city</reason></extValue></result>";

#[test]
fn harmless_differences_read_the_same() {
    let usual = document(REFUSAL);
    let response = read(&usual);
    assert_eq!(response.result.to_string(), "2004/8048 \"Not a city\"");
    assert_eq!(
        (
            response.result.wrong_values[0].value.as_str(),
            response.result.wrong_values.len()
        ),
        ("Forlì", 1)
    );
    assert_eq!(
        (response.cl_trid.as_deref(), response.sv_trid.as_deref()),
        (Some("C-1"), Some("S-1"))
    );
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let latin1 = format!("<?xml version='1.0' encoding='ISO-8859-1'?>{usual}")
        .chars()
        .map(|letter| letter as u8)
        .collect();
    for variant in [
        usual
            .replace("extepp:", "e:")
            .replace("xmlns:extepp", "xmlns:e")
            .into_bytes(),
        usual.replace('>', ">\r\n  ").into_bytes(),
        usual
            .replace("8048", "80<!-- -->4<![CDATA[8]]>")
            .into_bytes(),
        usual
            .replace(
                "<trID>",
                "<extension><x:result xmlns:x='urn:x' code='1000'/></extension><trID>",
            )
            .into_bytes(),
        format!("\u{feff}{usual}").into_bytes(),
        utf16(&format!("\u{feff}{usual}"), u16::to_le_bytes),
        utf16(&usual, u16::to_be_bytes),
        latin1,
    ] {
        assert_eq!(
            read(&variant),
            response,
            "{}",
            String::from_utf8_lossy(&variant)
        );
    }
}

#[test]
fn statuses_are_the_objects_own_from_every_extension() {
    let info = read(document(
        "<result code='1000'/><resData><domain:infData><domain:status s='pendingDelete'/><domain:clID>A-REG</domain:clID></domain:infData></resData><extension>\
        <rgp:infData><rgp:rgpStatus s='pendingDelete'/></rgp:infData><extdom:infData><extdom:ownStatus s='challenged'/></extdom:infData>\
        <extdom:infContactsData><extdom:registrant><extdom:infContact><contact:status s='linked'/></extdom:infContact></extdom:registrant></extdom:infContactsData></extension>",
    ));
    assert_eq!(
        info.statuses,
        ["challenged", "pendingDelete", "rgp:pendingDelete"]
    );
    assert_eq!(info.sponsor.as_deref(), Some("A-REG"));
    let message = read(document(
        "<result code='1301'/><msgQ id='7' count='2'><msg>DNS check\n ended</msg></msgQ><extension><extdom:dnsWarningMsgData><extdom:chgStatusMsgData>\
        <extdom:targetStatus><domain:status s='ok'/></extdom:targetStatus></extdom:chgStatusMsgData></extdom:dnsWarningMsgData></extension>",
    ));
    let queue = message.queue.unwrap();
    assert_eq!(
        (
            message.statuses,
            queue.count,
            queue.id.as_str(),
            queue.message.as_deref()
        ),
        (vec!["ok".to_owned()], Some(2), "7", Some("DNS check ended"))
    );
}

#[test]
fn availability_and_credit_are_read() {
    let response = read(document(
        "<result code='1000'/><resData><contact:chkData><contact:cd><contact:id avail='1'>A</contact:id></contact:cd><contact:cd><contact:id avail='false'>B</contact:id></contact:cd>\
        </contact:chkData></resData><extension><extepp:creditMsgData><extepp:credit> 12.50 </extepp:credit></extepp:creditMsgData></extension>",
    ));
    let answers: Vec<_> = response
        .availability
        .iter()
        .map(|answer| (answer.name.as_str(), answer.available))
        .collect();
    assert_eq!(
        (answers, response.credit.as_deref()),
        (vec![("A", Some(true)), ("B", Some(false))], Some("12.50"))
    );
}

#[test]
fn what_is_not_an_answer_is_refused_with_its_cause() {
    let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
    assert!(xml::parse(&nested(xml::MAX_DEPTH)).is_ok());
    let attributes: String = (0..=xml::MAX_ATTRIBUTES)
        .map(|number| format!(" a{number}=''"))
        .collect();
    for (bytes, error) in [
        (b" \n".to_vec(), XmlError::Empty),
        (b"<!DOCTYPE HTML><p>Busy".to_vec(), XmlError::Html),
        (b"<epp>\xff</epp>".to_vec(), XmlError::BadEncoding("UTF-8")),
        (
            b"<?xml version='1.0' encoding='morse'?><epp/>".to_vec(),
            XmlError::UnknownEncoding("morse".into()),
        ),
        (nested(xml::MAX_DEPTH + 1).into_bytes(), XmlError::TooDeep),
        (
            format!("<a{attributes}/>").into_bytes(),
            XmlError::TooManyAttributes,
        ),
        (vec![b' '; xml::MAX_DOCUMENT_BYTES + 1], XmlError::TooLarge),
    ] {
        assert_eq!(Message::read(&bytes), Err(ReadError::Xml(error)));
    }
    assert!(matches!(
        Message::read(b"<!DOCTYPE epp [<!ENTITY a 'b'>]><epp>&a;</epp>"),
        Err(ReadError::Xml(XmlError::Malformed(_)))
    ));
    assert!(matches!(
        Message::read(b"<epp/>"),
        Err(ReadError::NotEpp(_))
    ));
    assert_eq!(
        Message::read(document("<result code='ok'/>").as_bytes()),
        Err(ReadError::NoResult)
    );
}

#[test]
#[ignore = "needs ../shared"]
fn every_recorded_it_response_is_read() {
    let evidence = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/evidence");
    let files = ["it-responses", "it-examples"]
        .into_iter()
        .flat_map(|folder| std::fs::read_dir(evidence.join(folder)).unwrap());
    let mut read = 0;
    for path in files.map(|file| file.unwrap().path()) {
        let text = std::fs::read_to_string(&path).unwrap();
        if text.contains("<command") || text.contains("<hello") {
            continue;
        }
        match Message::read(text.as_bytes())
            .unwrap_or_else(|error| panic!("{}: {error}", path.display()))
        {
            Message::Greeting(greeting) => {
                assert!(greeting.objects.iter().any(|uri| uri == ns::DOMAIN))
            }
            Message::Response(response) => {
                assert!(text.contains(&format!("code=\"{}\"", response.result.code)));
                assert_eq!(
                    response.result.reason_code.is_some(),
                    text.contains("reasonCode"),
                    "{}",
                    path.display()
                );
            }
        }
        read += 1;
    }
    assert!(read > 90, "only {read} files");
}

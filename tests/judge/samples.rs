//! Small EPP documents to damage.

use eppspec_schemas::ns;

pub fn document(body: &str) -> String {
    let prefixes = ns::PREFIXES.map(|(prefix, uri)| format!(" xmlns:{prefix}=\"{uri}\""));
    format!(
        "<epp xmlns=\"{}\"{}>{body}</epp>",
        ns::EPP,
        prefixes.concat()
    )
}

pub fn command(body: &str) -> String {
    document(&format!("<command>{body}<clTRID>CL-1</clTRID></command>"))
}

pub fn domain_command(verb: &str) -> String {
    let name = "<domain:name>sample.it</domain:name>";
    command(&format!(
        "<{verb}><domain:{verb}>{name}</domain:{verb}></{verb}>"
    ))
}

pub fn response(code: u16, text: &str, in_result: &str, after_result: &str) -> String {
    document(&format!(
        "<response><result code=\"{code}\"><msg lang=\"en\">{text}</msg>{in_result}</result>\
         {after_result}<trID><clTRID>CL-1</clTRID><svTRID>SV-1</svTRID></trID></response>"
    ))
}

pub fn success(after_result: &str) -> String {
    response(1000, "Command completed successfully", "", after_result)
}

pub fn refusal(code: u16, text: &str, reason: u16, reason_text: &str) -> String {
    let details = format!(
        "<extValue><value><extepp:reasonCode>{reason}</extepp:reasonCode></value>\
         <reason lang=\"en\">{reason_text}</reason></extValue>"
    );
    response(code, text, &details, "")
}

pub fn greeting(date: &str) -> String {
    document(&format!(
        "<greeting><svID>Sample</svID><svDate>{date}</svDate><svcMenu><version>1.0</version>\
         <lang>en</lang><objURI>{}</objURI></svcMenu><dcp><access><all/></access><statement>\
         <purpose/><recipient/><retention><stated/></retention></statement></dcp></greeting>",
        ns::DOMAIN
    ))
}

pub fn info_dated(created: &str, updated: &str, expires: &str) -> String {
    success(&format!(
        "<resData><domain:infData><domain:name>sample.it</domain:name>\
         <domain:roid>D1-EX</domain:roid>\
         <domain:status s=\"clientHold\"/><domain:status s=\"inactive\" lang=\"en\"/>\
         <domain:registrant>OWNER0001</domain:registrant>\
         <domain:contact type=\"admin\">DUP000000002</domain:contact>\
         <domain:contact type=\"tech\">DUP000000001</domain:contact>\
         <domain:contact type=\"tech\">DUP000000002</domain:contact>\
         <domain:ns><domain:hostAttr><domain:hostName>ns1.sample.it</domain:hostName>\
         <domain:hostAddr ip=\"v4\">192.0.2.1</domain:hostAddr>\
         <domain:hostAddr ip=\"v6\">2001:db8::1</domain:hostAddr></domain:hostAttr></domain:ns>\
         <domain:clID>ALPHA-REG</domain:clID><domain:crDate>{created}</domain:crDate>\
         <domain:upDate>{updated}</domain:upDate><domain:exDate>{expires}</domain:exDate>\
         <domain:authInfo><domain:pw>Hush-1234</domain:pw></domain:authInfo>\
         </domain:infData></resData>"
    ))
}

pub fn info() -> String {
    let created = "2026-01-15T10:00:00+01:00";
    info_dated(created, created, "2027-01-15T23:59:59+01:00")
}

pub fn changed(xml: &str, from: &str, to: &str) -> String {
    assert!(xml.contains(from), "the sample has no {from}");
    xml.replace(from, to)
}

/// Other ways in which a correct server may write [`info`].
pub fn harmless_forms_of_info() -> Vec<String> {
    let info = info();
    let statuses = [
        "<domain:status s=\"clientHold\"/>",
        "<domain:status s=\"inactive\" lang=\"en\"/>",
    ];
    let mut forms = Vec::from(
        [
            ("><", ">\r\n\t<"),
            ("s=\"inactive\" lang=\"en\"", "lang='en' s='inactive'"),
            (
                "s=\"clientHold\"/>",
                "s=\"clientHold\">Unpaid</domain:status>",
            ),
            (
                "<epp ",
                "\u{feff}<?xml version=\"1.0\"?><!-- node 2 --><epp ",
            ),
            (":00+01:00", ":00.054+01:00"),
            ("<domain:crDate>", "<domain:crDate>\n  "),
            (">sample.it<", "><![CDATA[Sample.IT]]><"),
            (" ip=\"v4\"", ""),
            ("2001:db8::1", "2001:DB8:0:0:0:0:0:1"),
            ("SV-1", "SV-2"),
            ("<resData>", "<msgQ count=\"3\" id=\"7\"/><resData>"),
            (
                "<trID>",
                "<extension><n xmlns=\"urn:example:node\">2</n></extension><trID>",
            ),
            (
                &statuses.concat(),
                &format!("{}{}", statuses[1], statuses[0]),
            ),
        ]
        .map(|(from, to)| changed(&info, from, to)),
    );
    let renamed = info.replace("<domain:", "<d:").replace("</domain:", "</d:");
    forms.push(changed(&renamed, "xmlns:domain", "xmlns:d"));
    forms
}

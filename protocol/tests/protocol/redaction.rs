use eppspec_protocol::redact;

#[test]
fn secrets_are_masked_however_the_xml_is_written_or_broken() {
    for (text, masked) in [
        (
            "<pw>hunter2</pw><newPW>hunter3</newPW>",
            "<pw>#</pw><newPW>#</newPW>",
        ),
        (
            "<d:pw roid='R/1'>\n hunter2 </d:pw >",
            "<d:pw roid='R/1'>\n # </d:pw >",
        ),
        ("<pw><![CDATA[a</b>c]]></pw>", "<pw>#</pw>"),
        ("<pw>hun<ter2</pw>", "<pw>#</pw>"),
        ("<d:pw>hunter2", "<d:pw>#"),
        (
            "<d:authInfo>hunter2</d:authInfo>",
            "<d:authInfo>#</d:authInfo>",
        ),
        (
            "<x:element>pw</x:element><x:namespace>urn:d</x:namespace><x:value>hunter2</x:value>",
            "<x:element>pw</x:element><x:namespace>urn:d</x:namespace><x:value>#</x:value>",
        ),
        (
            "<msg>in &lt;pw&gt;hunter2&lt;/pw&gt;</msg>",
            "<msg>in &lt;pw&gt;#&lt;/pw&gt;</msg>",
        ),
        (
            "<p>JSESSIONID=AB12; Bearer abc</p>",
            "<p>JSESSIONID=#; Bearer #</p>",
        ),
    ] {
        assert_eq!(redact::xml(text), masked.replace('#', redact::MASK));
    }
}

#[test]
fn everything_else_is_left_alone() {
    for text in [
        "<pw/><id>A</id>",
        "<pw /><id>A</id>",
        "<pw></pw>",
        "<pwd>A</pwd>",
        "<x:element>city</x:element><x:value>Pisa</x:value>",
    ] {
        assert_eq!(redact::xml(text), text);
    }
}

#[test]
fn headers_and_quoted_values_can_be_masked_too() {
    let masked = |name, value| redact::header(name, value).replace(redact::MASK, "#");
    assert_eq!(masked("Set-Cookie", "id=abc; Path=/"), "id=#; Path=/");
    assert_eq!(masked("cookie", "a=1; b=2"), "a=#; b=#");
    assert_eq!(
        (masked("X-Api-Key", "abc"), masked("Server", "abc")),
        ("#".into(), "abc".into())
    );
    assert_eq!(redact::secrets_in("<pw>a&amp;b</pw>"), ["a&amp;b", "a&b"]);
}

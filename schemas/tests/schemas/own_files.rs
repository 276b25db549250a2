use std::path::PathBuf;

use eppspec_schemas::{Schemas, ns};
use tempfile::TempDir;

use crate::{command, domain};

fn write(folder: &TempDir, name: &str, namespace: &str, body: &str) -> PathBuf {
    let path = folder.path().join(name);
    let text = format!(
        "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:c='{}' \
         targetNamespace='{namespace}' elementFormDefault='qualified'>\n{body}</schema>",
        ns::EPPCOM
    );
    std::fs::write(&path, text).unwrap();
    path
}

#[test]
fn an_extra_schema_may_include_files_and_use_the_types_of_the_rfcs() {
    let folder = TempDir::new().unwrap();
    let part = format!(
        "<import namespace='{}' schemaLocation='absent.xsd'/><element name='id' type='c:clIDType'/>",
        ns::EPPCOM
    );
    write(&folder, "part.xsd", "urn:example:x", &part);
    let include = "<include schemaLocation='part.xsd'/>";
    let schemas =
        Schemas::with_files(&[write(&folder, "x.xsd", "urn:example:x", include)]).unwrap();
    let judge = |id: &str| {
        let body = format!("<logout/><extension><id xmlns='urn:example:x'>{id}</id></extension>");
        schemas.validate(&command(&body)).unwrap()
    };
    assert_eq!(judge("abc"), Default::default());
    assert!(!judge("a").is_valid());
}

#[test]
fn a_schema_for_a_bundled_namespace_replaces_it() {
    let folder = TempDir::new().unwrap();
    let own = write(
        &folder,
        "domain.xsd",
        ns::DOMAIN,
        "<element name='undelete'/>",
    );
    let own = Schemas::with_files(&[own]).unwrap();
    let novel = command(&format!(
        "<update><undelete xmlns='{}'/></update>",
        ns::DOMAIN
    ));
    let usual = command(&domain("delete", "<d:name>a.it</d:name>"));
    let valid =
        |schemas: &Schemas| [&novel, &usual].map(|x| schemas.validate(x).unwrap().is_valid());
    assert_eq!(valid(&own), [true, false]);
    assert_eq!(valid(&Schemas::bundled()), [false, true]);
}

#[test]
fn an_unusable_schema_is_refused_with_its_place() {
    let folder = TempDir::new().unwrap();
    for (body, expected) in [
        ("<element name='a' type='absent'/>", "x.xsd:2: "),
        ("<element name='a'>", "x.xsd:2: "),
        ("<include schemaLocation='absent.xsd'/>", "absent.xsd: "),
        (
            "<import namespace='urn:example:y' schemaLocation='example://y.xsd'/>",
            "x.xsd:2: example://y.xsd is not fetched",
        ),
    ] {
        let path = write(&folder, "x.xsd", "urn:example:x", body);
        let error = Schemas::with_files(&[path]).unwrap_err().to_string();
        assert!(error.contains(expected), "{error}");
    }
}

#[test]
fn a_document_cannot_bring_its_own_schema() {
    let folder = TempDir::new().unwrap();
    let path = write(
        &folder,
        "x.xsd",
        "urn:example:x",
        "<element name='n' type='int'/>",
    );
    let body = format!(
        "<logout/><extension xmlns:i='{}' i:schemaLocation='urn:example:x {}'>\
         <n xmlns='urn:example:x'>text</n></extension>",
        ns::XSI,
        path.display()
    );
    let validation = Schemas::bundled().validate(&command(&body)).unwrap();
    assert_eq!((validation.errors.len(), validation.foreign.len()), (0, 1));
}

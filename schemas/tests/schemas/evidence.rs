//! Our schemas against the published ones, on the published examples and mutations of them.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use eppspec_schemas::Schemas;
use roxmltree::Node;

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let evidence = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/evidence");
    let entries = std::fs::read_dir(evidence.join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    paths
}

/// Values on both sides of the schemas' limits, and every value that either set enumerates.
fn values(published: &[PathBuf]) -> (Vec<String>, Vec<String>) {
    let lengths = [0, 1, 2, 3, 5, 6, 16, 17, 32, 33, 45, 46, 64, 65, 255, 256];
    let typed = "-1 0 1 7 8 99 100 255 256 65535 65536 1.0 1.1 true AB0F A-B +39.1 +3939.1 \
                 +393.12345678901234 2026-01-01 2026-01-01T00:00:00Z P1Y";
    let limits = lengths.map(|length| "a".repeat(length)).into_iter();
    let limits = limits.chain(typed.split(' ').map(String::from)).collect();
    let ours = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("xsd")).unwrap();
    let mut enumerated = BTreeSet::new();
    for path in ours
        .map(|entry| entry.unwrap().path())
        .chain(published.iter().cloned())
    {
        let text = std::fs::read_to_string(path).unwrap();
        let schema = roxmltree::Document::parse(&text).unwrap();
        let facets = schema
            .descendants()
            .filter(|node| node.has_tag_name("enumeration"));
        enumerated.extend(facets.filter_map(|node| node.attribute("value").map(String::from)));
    }
    (limits, enumerated.into_iter().collect())
}

fn mutations(node: Node, limits: &[String], enumerated: &[String]) -> Vec<String> {
    let xml = node.document().input_text();
    let with = |range: std::ops::Range<usize>, text: &str| {
        format!("{}{text}{}", &xml[..range.start], &xml[range.end..])
    };
    let values = |now: &str| {
        let listed = enumerated.iter().any(|value| value == now.trim());
        limits.iter().chain(if listed { enumerated } else { &[] })
    };
    let whole = &xml[node.range()];
    let mut all =
        Vec::from([0, 2, 3, 4, 7, 8, 11, 12].map(|n| with(node.range(), &whole.repeat(n))));
    if let Some(next) = node.next_sibling_element() {
        let swapped = format!("{}{whole}", &xml[next.range()]);
        all.push(with(node.range().start..next.range().end, &swapped));
    }
    if let (Some(text), None) = (node.first_child(), node.first_element_child()) {
        all.extend(values(text.text().unwrap_or("")).map(|value| with(text.range(), value)));
    }
    for attribute in node.attributes() {
        all.push(with(attribute.range(), ""));
        all.extend(values(attribute.value()).map(|value| with(attribute.range_value(), value)));
    }
    all
}

#[test]
#[ignore = "needs ../shared/evidence"]
fn verdicts_are_those_of_the_published_schemas() {
    let published = files("xsd", "xsd");
    let (ours, theirs) = (Schemas::bundled(), Schemas::with_files(&published).unwrap());
    let (limits, enumerated) = values(&published);
    let mut documents = files("it-examples", "xml");
    assert_eq!(documents.len(), 162);
    for folder in ["instant-epp", "epplib-net", "dk-hostmaster"] {
        documents.extend(files(&format!("other-registries/{folder}"), "xml"));
    }
    let mut seen = BTreeSet::new();
    let (mut accepted, mut refused) = (0, 0);
    for (index, path) in documents.iter().enumerate() {
        let xml = std::fs::read_to_string(path).unwrap();
        let verdict = ours.validate(&xml);
        assert_eq!(verdict.is_ok(), theirs.validate(&xml).is_ok());
        assert!(
            index >= 162 || verdict == Ok(Default::default()),
            "{path:?}: {verdict:?}"
        );
        let Ok(document) = eppspec_schemas::parse(&xml) else {
            continue;
        };
        for node in document
            .root_element()
            .descendants()
            .skip(1)
            .filter(Node::is_element)
        {
            // Each place in the grammar is mutated once, in the first document that has it.
            let place: Vec<_> = node.ancestors().map(|above| above.tag_name()).collect();
            let attributes: Vec<_> = node.attributes().map(|a| a.name()).collect();
            if !seen.insert(format!("{place:?}{attributes:?}")) {
                continue;
            }
            for mutant in mutations(node, &limits, &enumerated) {
                let valid = |schemas: &Schemas| schemas.validate(&mutant).unwrap().is_valid();
                let verdict = valid(&ours);
                assert_eq!(verdict, valid(&theirs), "{path:?} at {place:?}:\n{mutant}");
                *(if verdict { &mut accepted } else { &mut refused }) += 1;
            }
        }
    }
    println!("{accepted} mutations accepted and {refused} refused by both");
    assert!(accepted > 1000 && refused > 1000);
}

#[test]
#[ignore = "needs ../shared/evidence"]
fn the_published_schemas_really_replace_ours() {
    let xml = crate::school_registrant();
    // The published revision predates schoolCode.
    let theirs = Schemas::with_files(&files("xsd", "xsd")).unwrap();
    assert_eq!(
        theirs.validate(&xml).unwrap().errors[0].element,
        "extcon:schoolCode"
    );
}

mod evidence;
mod own_files;
mod validation;
mod xpath;

fn command(body: &str) -> String {
    format!("<epp xmlns=\"urn:ietf:params:xml:ns:epp-1.0\">\n<command>\n{body}\n</command>\n</epp>")
}

fn domain(verb: &str, fields: &str) -> String {
    let namespace = eppspec_schemas::ns::DOMAIN;
    format!("<{verb}><d:{verb} xmlns:d=\"{namespace}\">{fields}</d:{verb}></{verb}>")
}

fn school_registrant() -> String {
    command(&format!(
        "<logout/><extension><update xmlns='{}'><registrant><nationalityCode>IT</nationalityCode>\
         <entityType>5</entityType><regCode>1</regCode><schoolCode>A</schoolCode>\
         </registrant></update></extension>",
        eppspec_schemas::ns::EXTCON
    ))
}

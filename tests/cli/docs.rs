//! The commands, YAML and links in the docs are true.

use std::path::PathBuf;

use eppspec_protocol::yaml::{self, Source};

use crate::program::{BINARY, Folder};
use crate::support::checkout;

fn pages() -> Vec<(PathBuf, String)> {
    let docs = checkout()
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let markdown = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    markdown
        .chain([checkout().join("README.md")])
        .map(|path| (path.clone(), std::fs::read_to_string(path).unwrap()))
        .collect()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

/// A block is a whole file, some steps, or some keys of a scenario or target; each is completed and checked.
#[test]
fn the_yaml_is_valid() {
    let mut checked = 0;
    for (path, page) in pages() {
        for block in blocks(&page, "yaml") {
            let node = yaml::parse(Source::new(path.display().to_string(), block)).unwrap();
            let has = |keys: &[&str]| keys.iter().any(|key| node.get(key).is_some());
            let whole = if block.starts_with("# Git") {
                continue;
            } else if node.as_map().is_none() {
                format!("title: t\ncovers: c\nvars: {{domain: example.it}}\nsteps:\n{block}")
            } else if has(&["sessions"]) && node.as_map().unwrap().len() == 1 {
                format!("title: t\ncovers: c\nsteps: [{{hello: {{}}}}]\n{block}")
            } else if has(&["policy"]) && !has(&["url", "steps"]) {
                let profile = if has(&["profile"]) {
                    ""
                } else {
                    "profile: rfc\n"
                };
                format!(
                    "{profile}url: epp://127.0.0.1\nregistrars: [{{id: ONE-REG, password: example-only}}]\n{block}"
                )
            } else {
                block
                    .replace("password_env:", "password:")
                    .replace("token_env:", "token:")
            };
            // Certificates are the reader's own.
            let whole: String = whole
                .lines()
                .filter(|line| !line.starts_with("tls:"))
                .flat_map(|line| [line, "\n"])
                .collect();
            let ran = Folder::new()
                .write("block.yaml", &whole)
                .eppspec(&["check", "block.yaml"]);
            assert_eq!(
                ran.status,
                0,
                "{}:\n{whole}\n{}",
                path.display(),
                ran.output
            );
            checked += 1;
        }
    }
    assert!(checked >= 8);
}

/// Runs each page's `eppspec` lines in order in one folder. `# exits N` states a status other than 0, and
/// `# not run` marks a command that needs a real server or a long time; its flags are still checked.
#[test]
fn the_commands_run() {
    for (path, page) in pages() {
        let (folder, mut server) = (Folder::new(), None);
        for line in blocks(&page, "sh")
            .iter()
            .flat_map(|block| block.lines())
            .filter(|line| line.starts_with("eppspec "))
        {
            let (command, remark) = line.split_once(" # ").unwrap_or((line, ""));
            let words = shlex::split(command).unwrap();
            let words: Vec<&str> = words.iter().skip(1).map(String::as_str).collect();
            if remark.contains("not run") {
                let help = folder.eppspec(&[words[0], "--help"]);
                words
                    .iter()
                    .take_while(|word| **word != "--")
                    .filter(|word| word.starts_with("--"))
                    .for_each(|flag| _ = help.says(flag));
            } else if words[0] == "serve" && !words.contains(&"--list-faults") {
                let (flags, target) = match &words[1..] {
                    [flags @ .., "--write-target", target] => (flags, *target),
                    flags => (flags, "served.json"),
                };
                drop(server.take());
                server = Some(folder.listen("serve", target, flags));
            } else {
                let script = command.replacen("eppspec", "\"$0\"", 1);
                let ran = folder.spawn("sh", &["-c", &script, BINARY]).wait();
                let wanted = remark
                    .strip_prefix("exits ")
                    .map_or(0, |status| status.parse().unwrap());
                assert_eq!(
                    ran.status,
                    wanted,
                    "{}: {line}\n{}",
                    path.display(),
                    ran.output
                );
            }
        }
    }
}

#[test]
fn the_links_lead_somewhere() {
    for (path, page) in pages() {
        for link in page
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
            .filter(|link| !link.is_empty() && !link.contains("://"))
        {
            assert!(
                path.with_file_name(link).exists(),
                "{}: {link}",
                path.display()
            );
        }
    }
}

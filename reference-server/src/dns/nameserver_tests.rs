//! The fourteen tests of guidelines 3.1.2.6.

use std::collections::BTreeSet;

use hickory_proto::{
    op::Message,
    rr::{Name, RecordType},
};

use super::{
    Delegation,
    answer::{Answer, authority_fault, code_fault},
    report::{Detail, Findings, Test, TestName},
    survey::{Answers, Server, Survey},
};

pub(super) fn run(survey: &Survey, delegation: &Delegation) -> Vec<Test> {
    let delegated: BTreeSet<_> = survey
        .servers
        .iter()
        .map(|server| server.name.clone())
        .collect();
    let test = |name, judge: &dyn Fn(&Answers) -> Findings| {
        Test::of(name, survey, |server| judge(server.answers.as_ref()?))
    };
    vec![
        Test::of(TestName::NameserversResolvable, survey, resolvable),
        test(TestName::NsQueryAnswer, &|answers| answered(&answers.ns)),
        test(TestName::SoaQueryAnswer, &|answers| {
            soa_answered(&answers.soa)
        }),
        test(TestName::MxQueryAnswer, &|answers| answered(&answers.mx)),
        test(TestName::NameserverReturnCode, &|answers| {
            headers(answers, code_fault)
        }),
        test(TestName::Aa, &|answers| headers(answers, authority_fault)),
        test(TestName::IpSoa, &addresses_agree),
        test(TestName::NsCount, &|answers| {
            ns_count(answers.ns.usable()?, delegation)
        }),
        test(TestName::NsCompare, &|answers| {
            ns_compare(answers.ns.usable()?, &delegated)
        }),
        test(TestName::CnameHost, &no_aliases),
        Test::of(TestName::IpCompare, survey, glue_matches),
        test(TestName::MxCompare, &|answers| {
            same_hosts(survey, answers, |all| &all.mx)
        }),
        test(TestName::MxRecordIsPresent, &|answers| {
            mx_present(answers.mx.usable()?)
        }),
        test(TestName::SoaMasterCompare, &|answers| {
            same_hosts(survey, answers, |all| &all.soa)
        }),
    ]
}

fn resolvable(server: &Server) -> Findings {
    let unresolved = || Detail::new(format!("{} has no address", server.name.to_ascii()));
    Some(
        server
            .answers
            .is_none()
            .then(unresolved)
            .into_iter()
            .collect(),
    )
}

fn answered(answer: &Answer) -> Findings {
    answer.objection(answer.fault())
}

fn soa_answered(answer: &Answer) -> Findings {
    let absent = || {
        answer
            .soa()
            .is_none()
            .then(|| "There is no SOA record".to_owned())
    };
    answer.objection(answer.fault().or_else(absent))
}

fn headers(answers: &Answers, fault: fn(&Message) -> Option<String>) -> Findings {
    let judged: Vec<_> = [&answers.soa, &answers.ns, &answers.mx]
        .into_iter()
        .filter_map(|answer| answer.objection(fault(answer.outcome.as_ref().ok()?)))
        .collect();
    (!judged.is_empty()).then(|| judged.concat())
}

fn addresses_agree(answers: &Answers) -> Findings {
    let serial = answers.soa.usable()?.soa()?.serial;
    if answers.further_soas.is_empty() {
        return None;
    }
    let details = answers.further_soas.iter().filter_map(|(address, answer)| {
        let fault = answer.fault().or_else(|| match answer.soa() {
            None => Some("There is no SOA record".to_owned()),
            Some(soa) if soa.serial != serial => {
                Some(format!("The serial is {}, not {serial}", soa.serial))
            }
            Some(_) => None,
        })?;
        Some(Detail::of(answer, format!("{address}: {fault}")))
    });
    Some(details.collect())
}

fn ns_count(answer: &Answer, &Delegation { min_ns, max_ns, .. }: &Delegation) -> Findings {
    let count = answer.hosts().len();
    let outside = !(min_ns..=max_ns).contains(&count);
    answer.objection(
        outside.then(|| format!("NS records: {count}, where {min_ns} to {max_ns} are allowed")),
    )
}

fn ns_compare(answer: &Answer, delegated: &BTreeSet<Name>) -> Findings {
    let published = answer.hosts();
    answer.objection((&published != delegated).then(|| {
        format!(
            "The zone lists [{}] and the delegation [{}]",
            list(&published),
            list(delegated)
        )
    }))
}

fn no_aliases(answers: &Answers) -> Findings {
    let is_alias = |answer: &Answer| {
        answer
            .records()
            .any(|record| record.record_type() == RecordType::CNAME)
    };
    let details = answers
        .aliases
        .iter()
        .filter(|(_, answer)| is_alias(answer))
        .map(|(host, answer)| Detail {
            name: Some(host.to_ascii()),
            ..Detail::of(answer, format!("{} is a CNAME", host.to_ascii()))
        });
    (!answers.aliases.is_empty()).then(|| details.collect())
}

fn glue_matches(server: &Server) -> Findings {
    let answers = &server.answers.as_ref()?.own_addresses;
    let details = answers.iter().filter_map(|answer| {
        let is_v4 = answer.kind == RecordType::A;
        let glue: BTreeSet<_> = server
            .glue
            .iter()
            .copied()
            .filter(|ip| ip.is_ipv4() == is_v4)
            .collect();
        let published: BTreeSet<_> = answer.addresses().collect();
        let text = match &answer.outcome {
            Err(cause) => cause.clone(),
            Ok(_) if published == glue => return None,
            Ok(_) => format!(
                "The zone has [{}] and the delegation [{}]",
                list(&published),
                list(&glue)
            ),
        };
        Some(Detail::of(answer, text))
    });
    (!answers.is_empty()).then(|| details.collect())
}

/// Objects when another nameserver's answer to the same question names other hosts.
fn same_hosts(survey: &Survey, answers: &Answers, pick: fn(&Answers) -> &Answer) -> Findings {
    let answer = pick(answers).usable()?;
    let hosts = answer.hosts();
    let difference = survey.servers.iter().find_map(|other| {
        let theirs = pick(other.answers.as_ref()?).usable()?.hosts();
        (theirs != hosts).then(|| {
            format!(
                "It lists [{}] and {} lists [{}]",
                list(&hosts),
                other.name.to_ascii(),
                list(&theirs)
            )
        })
    });
    answer.objection(difference)
}

fn mx_present(answer: &Answer) -> Findings {
    answer.objection(
        answer
            .hosts()
            .is_empty()
            .then(|| "There is no MX record".to_owned()),
    )
}

fn list(items: &BTreeSet<impl ToString>) -> String {
    items
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(", ")
}

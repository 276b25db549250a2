version: 1
title: When a domain is dropped, registrars whose domains use nameservers under it are told
covers: [guidelines 4.3.2, guidelines 6.7.2]
sessions: [sponsor, dependent, bystander]
vars: {parent: "{{ new_domain() }}"}
steps:
  - use: noon
  - use: delegated-domain
    with:
      name: "{{ parent }}"
      ns: [{name: "ns1.{{ parent }}", addr: 192.0.2.1}, {name: "ns2.{{ parent }}", addr: 192.0.2.2}]
  - as: dependent
    use: delegated-domain
    with: {ns: ["ns1.{{ parent }}", ns2.example.net]}
  - as: bystander
    use: delegated-domain
    into: similar
    with: {ns: ["ns1.x{{ parent }}", ns2.example.net]}
  - registry.delete_domain: {domain: "{{ parent }}"}
  - registry.advance_clock: "{{ policy.drop.days - 1 }}d"
  - as: dependent
    poll.none: Lost delegation
  - registry.advance_clock: 2d
  - as: dependent
    poll.find: Lost delegation
    expect: {golden: message, xpath: {"//extdom:dlgMsgData/extdom:name": "{{ domain }}", "//extdom:ns": "ns1.{{ parent }}"}}
    verifies: transition/drop/lost-delegation
  - for_each: [sponsor, dependent, bystander]
    as: "{{ item }}"
    poll.none: Lost delegation

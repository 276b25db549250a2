version: 1
title: The registrant is told when its registrar's contract ends, and when the domain then expires
covers: [guidelines 3.12.1, guidelines 6.8]
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold/noRegistrar}
  - use: notified
    with: {contact: "{{ registrant }}", codes: [10307, 10302], domain: "{{ domain }}"}
  - use: past-expiry
    with: {expires: "{{ expires }}"}
  - registry.notices: {domain: "{{ domain }}"}
    expect: {xpath: {"//notices[code=10303]/recipient": "{{ policy.samples.company.email }}", "//notices[code=10303]/contact": "{{ registrant }}"}}

version: 1
title: Whoever is concerned is mailed why a written request is turned down, and nothing changes
covers: [guidelines 3.1.4.3, guidelines 3.8.2.1.4, guidelines 3.10.4, guidelines 3.13.4]
vars: {why: The form is not signed, mailed: "//notices[code = 'request_rejected']"}
steps:
  - {use: domain-in-state, into: challenged, with: {state: inactive/toBeReassigned}}
  - set: {reserved: "{{ new_domain() }}"}
  - registry.reserve: {domain: "{{ reserved }}", kind: reserved}
  - cases:
      - vars: {kind: reserved_name, name: "{{ reserved }}"}
      - vars: {kind: reassignment, name: "{{ challenged.domain }}"}
    steps:
      - registry.reject_request: {kind: "{{ kind }}", domain: "{{ name }}", registrar: "{{ me.id }}", reason: "{{ why }}"}
        unchanged: {domain.info: {name: "{{ name }}"}}
      - registry.notices: {registrar: "{{ me.id }}", domain: "{{ name }}"}
        expect: {xpath: {"{{ mailed }}/facts/reason": "{{ why }}"}}
  - use: delegated-domain
  - registry.reject_request: {kind: registrant_data, domain: "{{ domain }}", reason: "{{ why }}"}
    unchanged: {contact.info: {id: "{{ registrant }}"}}
  - registry.reject_request: {kind: verification, domain: "{{ domain }}", applicant: applicant@example.com, reason: "{{ why }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
  - registry.notices: {domain: "{{ domain }}"}
    expect:
      xpath:
        "{{ mailed }}/recipient": ["{{ me.id }}", "{{ policy.samples.company.email }}", applicant@example.com]

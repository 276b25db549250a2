version: 1
title: The accuracy procedure blocks a registrant and locks its domains, and no others
covers: [guidelines 3.8.3.3, guidelines 3.8.3.5, guidelines 4.3.2]
sessions: [sponsor, other]
steps:
  - use: domain-in-state
    into: unrelated
  - use: under-accuracy
  - for_each: "{{ domains }}"
    use: status-changed
    with: {domain: "{{ item }}", message: Lock by accuracy procedure is started, statuses: "{{ locked }}", not_told: other}
    verifies: transition/accuracy/start
  - domain.info: {name: "{{ unrelated.domain }}"}
    expect: {statuses: [ok]}
  - contact.info: {id: "{{ registrant }}"}
    expect: {statuses: {has: [serverUpdateProhibited, linked]}}
  - contact.info: {id: "{{ admin }}"}
    expect: {statuses: [ok, linked]}
  - contact.update: {id: "{{ registrant }}", chg: {email: corrected@example.com}}
    unchanged: {contact.info: {id: "{{ registrant }}"}}
    expect: {result: 2304/8009}
  - title: The registrant can take no further domain
    steps:
      - use: create-answers
        with: {domain: "{{ new_domain() }}", registrant: "{{ registrant }}", result: 2308/8009}
      - domain.update: {name: "{{ unrelated.domain }}", chg: {registrant: "{{ registrant }}", auth_info: "{{ new_auth_info() }}"}}
        unchanged: {domain.info: {name: "{{ unrelated.domain }}"}}
        expect: {result: 2308/8009}

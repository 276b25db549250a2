version: 1
title: The registry registers a reserved name on behalf of a registrar
covers: [guidelines 3.1.4.4, guidelines 6.7.2]
sessions: [sponsor, other]
vars: {domain: "{{ new_domain() }}"}
steps:
  - use: noon
  - use: registrant
  - registry.reserve: {domain: "{{ domain }}", kind: reserved}
  - registry.set_dns: {domain: "{{ domain }}", verdict: pending}
  - registry.assign_reserved:
      domain: "{{ domain }}"
      registrar: "{{ sponsor.id }}"
      registrant: "{{ registrant }}"
      ns: [{name: "ns1.{{ domain }}", addr: [192.0.2.53]}, {name: ns2.example.org}]
  - poll.find: {message: Reserved domain has been registered, about: "{{ domain }}"}
    expect: {xpath: {"//extdom:simpleMsgData/extdom:name": "{{ domain }}"}}
  - as: other
    poll.none: {about: "{{ domain }}"}
  - use: assigned
    with: {domain: "{{ domain }}", registrant: "{{ registrant }}"}
    verifies: transition/create/reserved

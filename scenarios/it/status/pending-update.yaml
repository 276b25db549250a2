version: 1
title: While new nameservers wait, only simple changes and a change of registrant are allowed
covers: [guidelines 3.2.2, guidelines 3.2.2.1, guidelines 3.4.1, guidelines 3.7.3.1]
sessions: [sponsor, gaining]
steps:
  - use: domain-in-state
    with: {state: pendingUpdate}
  - set: {subject: {status: pendingUpdate, domain: "{{ domain }}", auth_info: "{{ auth_info }}"}}
  - use: registered
    with: {like: "{{ subject }}", statuses: "{{ statuses }}"}
  - use: refuses
    with: {like: "{{ subject }}", operations: [update-statuses, transfer, trade, delete, restore], result: 2304/9059}
  - use: allows
    with: {like: "{{ subject }}", operations: [update-contacts, update-auth-info, update-nameservers, change-registrant], statuses: "{{ statuses }}"}
  - title: Nor can a constraint be removed
    steps:
      - {use: delegated-domain, into: constrained}
      - domain.update: {name: "{{ constrained.domain }}", add: {status: clientDeleteProhibited}}
      - registry.set_dns: {domain: "{{ constrained.domain }}", verdict: pending}
      - domain.update: {name: "{{ constrained.domain }}", add: {ns: ns3.example.org}}
      - domain.update: {name: "{{ constrained.domain }}", rem: {status: clientDeleteProhibited}}
        unchanged: {domain.info: {name: "{{ constrained.domain }}"}}
        expect: {result: 2304/9059}

title: Only the sponsor changes a domain
covers: [RFC 5731 3.2]
tags: [icann, icann-epp-16]
sessions: [sponsor, other]
steps:
  - use: domain
  - as: other
    use: domain-data
    into: theirs
  - as: other
    unchanged: {as: sponsor, domain.info: {name: "{{ domain }}"}}
    steps:
      - domain.update: {name: "{{ domain }}"}
        verifies: [domain/sponsor-only, epp/authorization-error, epp-16]
        expect: {result: 2201}
        cases:
          - with: {chg: {auth_info: "{{ new_auth_info() }}"}}
          - with: {add: "{{ theirs.delegation }}"}
          - {when: policy.domains.client_statuses, with: {add: {status: "{{ policy.domains.client_statuses | first }}"}}}
          - {when: "policy.contacts.registrant != 'absent' and policy.domains.registrant_change", with: {chg: {registrant: "{{ theirs.contact }}"}}}
      - when: policy.domains.renew
        domain.renew: {name: "{{ domain }}", current_expiry: "{{ expires[:10] }}"}
        verifies: domain/sponsor-only
        expect: {result: 2201}
      - domain.delete: {name: "{{ domain }}"}
        verifies: domain/sponsor-only
        expect: {result: 2201}

version: 1
title: A registrar with a new contract recovers its domains, and is not invoiced for it
covers: [guidelines 3.7.4, guidelines 3.7.4.4, guidelines 3.12.1]
steps:
  - cases:
      - vars: {state: ok/noRegistrar, after: [ok]}
      - vars: {state: inactive/dnsHold/noRegistrar, after: [inactive, dnsHold]}
    verifies: transition/restore/{{ state }}
    steps:
      - use: domain-in-state
        with: {state: "{{ state }}"}
      - domain.restore: {name: "{{ domain }}"}
        expect: {statuses: "{{ after }}"}
      - use: billed
        with: {domain: "{{ domain }}", entries: {restore: [], renew: []}}
      - title: It renews like any other domain
        use: renewed
        with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: "{{ after }}"}

version: 1
title: A passing DNS check does not bring back a deleted or revoked domain
covers: [guidelines 3.1.2.6, guidelines 2.3.1]
steps:
  - for_each: [pendingDelete/redemptionPeriod, inactive/revoked, pendingDelete/pendingDelete]
    steps:
      - use: domain-in-state
        with: {state: "{{ item }}", delegated: false}
      - registry.set_dns: {domain: "{{ domain }}", verdict: pass}
      - registry.advance_clock: 1d
      - domain.info: {name: "{{ domain }}"}
        expect: {statuses: "{{ statuses }}"}
      - poll.none: {message: DNS check ended successfully, about: "{{ domain }}"}
      - when: "'redemptionPeriod' in statuses"
        title: The checks resume after a restore
        steps:
          - domain.restore: {name: "{{ domain }}"}
          - registry.advance_clock: 1h
          - domain.info: {name: "{{ domain }}"}
            expect: {statuses: [ok]}

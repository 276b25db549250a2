version: 1
title: Recovering an expired domain that had no registrar charges its renewal and nothing else
covers: [guidelines 3.7.4.4, guidelines 3.12.1, guidelines 6.7.2]
steps:
  - cases:
      - vars: {before: ok, days: 15, after: ok/autoRenewPeriod}
      - vars: {before: ok, days: 16, after: ok}
      - vars: {before: inactive/dnsHold, days: 1, after: inactive/dnsHold/autoRenewPeriod}
      - vars: {before: inactive/dnsHold, days: 59, after: inactive/dnsHold}
    verifies: transition/restore-no-registrar/{{ after }}
    steps:
      - use: domain-in-state
        with: {state: "{{ before }}"}
      - use: new-contract
      - use: past-expiry
        with: {expires: "{{ expires }}", days: "{{ days }}"}
      - domain.restore: {name: "{{ domain }}"}
        expect: {statuses: "{{ after | split('/') | list }}"}
      - use: renewal-announced
        with:
          domain: "{{ domain }}"
          message: Debit renew for restoring expired domain in inactive/noRegistrar
          entries: "{{ ['debit'] if days <= 15 else ['debit', 'invoice'] }}"
      - use: renewed
        with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: "{{ statuses }}", entries: {restore: []}}

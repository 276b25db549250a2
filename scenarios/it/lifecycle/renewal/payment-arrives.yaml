version: 1
title: A payment renews a notRenewed domain, and is invoiced at once only if the grace period is over
covers: [guidelines 3.12.2, guidelines 6.7.2]
steps:
  - cases:
      - vars: {before: ok, days: 15, after: ok/autoRenewPeriod}
      - vars: {before: ok, days: 16, after: ok}
      - vars: {before: inactive/dnsHold, days: 1, after: inactive/dnsHold/autoRenewPeriod}
      - vars: {before: inactive/dnsHold, days: 29, after: inactive/dnsHold}
    verifies: transition/payment/{{ after }}
    steps:
      - use: domain-in-state
        with: {state: "{{ before }}"}
      - use: no-credit
      - use: past-expiry
        with: {expires: "{{ expires }}", days: "{{ days }}"}
      - registry.set_credit: {registrar: "{{ me.id }}", amount: "10000.00"}
      - use: status-changed
        with: {domain: "{{ domain }}", message: Not Renewed is ended, statuses: "{{ after | split('/') | list }}"}
      - use: billed
        with: {domain: "{{ domain }}", entries: {renew: "{{ ['debit'] if days <= 15 else ['debit', 'invoice'] }}"}}
      - registry.advance_clock: 35d
      - use: renewed
        with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: "{{ statuses }}"}

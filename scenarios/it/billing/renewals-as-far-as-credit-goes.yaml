version: 1
title: Domains are renewed one by one while the credit covers them
covers: [guidelines 3.12.2, guidelines 6.5]
requires: [{that: not limits.lifted, why: the target does not enforce credit}]
sessions: [losing, gaining]
steps:
  - use: prices
  - {use: domain-in-state, into: first}
  - registry.advance_clock: 2d
  - {use: domain-in-state, into: second}
  - registry.advance_clock: {to: "{{ first.expires | shift('-12h') }}"}
  - registry.set_credit: {registrar: "{{ losing.id }}", amount: "{{ (price.renew | float * 2 - 0.01) | round(4) | string }}"}
  - use: past-expiry
    with: {expires: "{{ second.expires }}"}
  - domain.info: {}
    cases:
      - {with: {name: "{{ first.domain }}"}, expect: {statuses: [ok, autoRenewPeriod]}}
      - {with: {name: "{{ second.domain }}"}, expect: {statuses: [inactive, notRenewed]}}
  - title: Another registrar's payment does not help
    registry.set_credit: {registrar: "{{ gaining.id }}", amount: "9000.00"}
    unchanged: {domain.info: {name: "{{ second.domain }}"}}
  - title: A refund does
    domain.delete: {name: "{{ first.domain }}"}
  - registry.advance_clock: 1d
  - use: status-changed
    with: {domain: "{{ second.domain }}", message: Not Renewed is ended, statuses: [ok, autoRenewPeriod]}
  - credit: {}
    expect: {credit: {from: "{{ price.renew }}", minus: "0.01"}}

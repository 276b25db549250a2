version: 1
title: Restoring an expired domain needs the credit for the restore and for the renewal
covers: [guidelines 3.7.4.4, guidelines 6.5, guidelines 6.7.2]
requires: [{that: not limits.lifted, why: the target does not enforce credit}]
sessions: [losing, gaining]
steps:
  - use: prices
  - use: domain-in-state
    with: {state: ok/autoRenewPeriod}
  - domain.delete: {name: "{{ domain }}"}
  - set: {both: "{{ price.restore | float + price.renew | float }}"}
  - registry.set_credit: {registrar: "{{ losing.id }}", amount: "{{ (both | float - 0.01) | round(4) | string }}"}
  - domain.restore: {name: "{{ domain }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: 2104/5055}
  - registry.set_credit: {registrar: "{{ losing.id }}", amount: "{{ both | float | round(4) | string }}"}
  - domain.restore: {name: "{{ domain }}"}
    expect: {statuses: [ok, autoRenewPeriod]}
  - credit: {}
    expect: {credit: "0.00"}

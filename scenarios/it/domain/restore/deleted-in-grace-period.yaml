version: 1
title: A renewal refunded on deletion is charged again on restore
covers: [guidelines 3.11, guidelines 3.7.4.4, guidelines 6.7.2]
steps:
  - use: domain-in-state
    with: {state: ok/autoRenewPeriod}
  - domain.delete: {name: "{{ domain }}"}
  - poll.find: {message: Refund renew for deleting domain in autoRenewPeriod, about: "{{ domain }}"}
  - registry.advance_clock: 2d
  - domain.restore: {name: "{{ domain }}"}
    expect: {statuses: [ok, autoRenewPeriod]}
  - use: renewal-announced
    with:
      domain: "{{ domain }}"
      message: Debit renew for restoring expired domain in pendingDelete/redemptionPeriod
      entries: [debit, refund, debit]
  - use: renewed
    with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: [ok], entries: {renew: [debit, refund, debit, invoice]}}

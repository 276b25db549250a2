version: 1
title: The grace period starts and ends beside a pending change of nameservers
covers: [guidelines 3.11, server-design 12.4.2]
steps:
  - use: domain-in-state
  - registry.set_dns: {domain: "{{ domain }}", verdict: pending}
  - registry.advance_clock: {to: "{{ expires | shift('-12h') }}"}
  - domain.update: {name: "{{ domain }}", add: {ns: ns3.example.org}}
  - registry.advance_clock: 1d
  - use: status-changed
    with: {domain: "{{ domain }}", message: autoRenewPeriod is started, statuses: [pendingUpdate, autoRenewPeriod]}
    verifies: transition/expiry/pendingUpdate
  - use: past-expiry
    with: {expires: "{{ expires }}", days: 15}
  - use: status-changed
    with: {domain: "{{ domain }}", message: pendingUpdate is expired, statuses: [ok, autoRenewPeriod]}
  - domain.update: {name: "{{ domain }}", add: {ns: ns3.example.org}}
    expect: {statuses: [pendingUpdate, autoRenewPeriod]}
  - registry.advance_clock: 1d
  - use: status-changed
    with: {domain: "{{ domain }}", message: autoRenewPeriod is expired, statuses: [pendingUpdate]}
    verifies: transition/grace-end/pendingUpdate
  - use: renewed
    with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: [pendingUpdate]}

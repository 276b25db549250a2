version: 1
title: Nameservers that have not passed five days after the first request are abandoned
covers: [guidelines 3.2.2, guidelines 6.6, guidelines 6.7.2]
steps:
  - use: domain-in-state
    with: {state: pendingUpdate}
  - set: {started: "{{ now }}"}
  - registry.advance_clock: 3d
  - title: A second request replaces the first, and does not restart the period
    domain.update: {name: "{{ domain }}", add: {ns: ns4.example.org}}
  - domain.info: {name: "{{ domain }}"}
    expect: {xpath: {"//extdom:nsToValidate//domain:hostName": "{{ policy.nameservers + ['ns4.example.org'] }}"}}
  - use: lasts
    with: {domain: "{{ domain }}", statuses: [pendingUpdate], since: "{{ started }}", days: 5, message: pendingUpdate is expired}
  - use: status-changed
    with: {domain: "{{ domain }}", message: pendingUpdate is expired, statuses: [ok]}
    verifies: transition/update-expiry/pendingUpdate
  - title: A late success changes nothing
    registry.set_dns: {domain: "{{ domain }}", verdict: pass}
  - domain.info: {name: "{{ domain }}"}
    expect: {xpath: {"//domain:hostName": "{{ policy.nameservers }}", "//extdom:nsToValidate": {exists: false}}}

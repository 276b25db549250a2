version: 1
title: A domain stays in dnsHold for as long as its nameservers fail
covers: [guidelines 2.3.1, guidelines 3.1.2.6]
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold}
  - registry.set_dns: {domain: "{{ domain }}", verdict: fail}
  - registry.advance_clock: 45d
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: [inactive, dnsHold]}
  - registry.set_dns: {domain: "{{ domain }}", verdict: pass}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: [ok]}

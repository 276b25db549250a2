version: 1
title: The nameservers of an undelegated domain are still checked after a transfer
covers: [guidelines 3.4.10, guidelines 3.1.2.6, guidelines 5.7]
sessions: [losing, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/dnsHold}
  - as: gaining
    domain.transfer: {op: request, name: "{{ domain }}", auth_info: "{{ auth_info }}"}
  - domain.transfer: {op: approve, name: "{{ domain }}"}
  - registry.set_dns: {domain: "{{ domain }}", verdict: pass}
  - as: gaining
    use: status-changed
    with: {domain: "{{ domain }}", message: DNS check ended successfully, statuses: [ok], not_told: losing}

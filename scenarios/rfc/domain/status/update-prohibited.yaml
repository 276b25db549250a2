title: Under clientUpdateProhibited the only update is to remove that status
covers: [RFC 5731 2.3]
applies_if: "'clientUpdateProhibited' in policy.domains.client_statuses"
steps:
  - {use: nameservers, into: more}
  - use: domain
  - domain.update: {name: "{{ domain }}", add: {status: clientUpdateProhibited}}
  - domain.update: {name: "{{ domain }}"}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    verifies: [domain/update-prohibited, epp/status-prohibits]
    expect: {result: 2304}
    cases:
      - with: {chg: {auth_info: "{{ new_auth_info() }}"}}
      - with: {add: "{{ more.delegation }}"}
      - {when: "'clientHold' in policy.domains.client_statuses", with: {add: {status: clientHold}}}
      - when: ns.secDNS in greeting.extensions
        vars: {interface: "{{ policy.dnssec.interfaces[0] }}"}
        with: {dnssec: {add: {"{{ interface }}": "{{ policy.samples[interface][0] }}"}}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientUpdateProhibited}}
  - domain.update: {name: "{{ domain }}", add: "{{ more.delegation }}"}

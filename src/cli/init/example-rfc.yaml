# yaml-language-server: $schema=.eppspec/scenario.schema.json
version: 1
profile: rfc
title: A domain with a delete lock cannot be deleted until the lock is removed
covers: [RFC 5731 2.3]
steps:
  # A bundled fixture: it creates a domain as the policy demands, and sets `domain`.
  - use: domain
  - domain.update: {name: "{{ domain }}", add: {status: clientDeleteProhibited}}
  - domain.delete: {name: "{{ domain }}"}
    expect: {result: 2304}
    unchanged: {domain.info: {name: "{{ domain }}"}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientDeleteProhibited}}
  - domain.delete: {name: "{{ domain }}"}

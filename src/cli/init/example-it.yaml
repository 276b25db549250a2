# yaml-language-server: $schema=.eppspec/scenario.schema.json
version: 1
profile: it
title: A domain with a delete lock cannot be deleted until the lock is removed
covers: [guidelines 3.7.3.1]
steps:
  # A bundled fixture: it creates contacts and a domain, and sets `domain`.
  - use: domain
  - domain.update: {name: "{{ domain }}", add: {status: clientDeleteProhibited}}
  - domain.delete: {name: "{{ domain }}"}
    expect: {result: 2304/9024}
    unchanged: {domain.info: {name: "{{ domain }}"}}
  - domain.update: {name: "{{ domain }}", rem: {status: clientDeleteProhibited}}
  - domain.delete: {name: "{{ domain }}"}
  - domain.info: {name: "{{ domain }}"}
    expect:
      statuses: {has: [pendingDelete, redemptionPeriod]}
      xpath: {"//domain:clID": "{{ me.id }}"}

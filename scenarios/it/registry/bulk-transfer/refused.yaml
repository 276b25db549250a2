version: 1
title: A bulk transfer needs an active receiving registrar, and moves no domain of a third one
covers: [guidelines 3.6.2]
sessions: [losing, gaining, third]
steps:
  - use: delegated-domain
  - as: third
    use: delegated-domain
    into: foreign
  - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ foreign.domain }}"]}
    expect: {result: any}
  - as: third
    domain.info: {name: "{{ foreign.domain }}"}
    expect: {statuses: [ok]}
  - registry.update_registrar: {registrar: "{{ gaining.id }}", state: suspended}
  - for_each: ["{{ gaining.id }}", "{{ losing.id }}"]
    registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ item }}", domains: ["{{ domain }}"]}
    unchanged: {domain.info: {name: "{{ domain }}"}}
    expect: {result: refused}

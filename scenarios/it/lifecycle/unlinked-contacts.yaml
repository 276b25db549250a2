version: 1
title: A contact that no domain has used for 60 days is deleted
covers: [guidelines 3.7.1, guidelines 6.6]
steps:
  - use: domain-in-state
  - use: contact
    into: idle
  - use: contact
    into: late
  - registry.advance_clock: 20d
  - domain.update: {name: "{{ domain }}", add: {tech: "{{ late.contact }}"}, rem: {tech: "{{ tech }}"}}

  - title: The days of a contact that was never used count from its creation
    steps:
      - registry.advance_clock: 39d 11h
      - contact.info: {id: "{{ idle.contact }}"}
        expect: {statuses: [ok]}
      - registry.advance_clock: 1d 5h
      - contact.info: {id: "{{ idle.contact }}"}
        expect: {result: 2303/9003}
  - title: Those of another count from when its last domain let it go
    steps:
      - registry.advance_clock: {to: "{{ created | shift('79d 11h') }}"}
      - contact.info: {id: "{{ tech }}"}
        expect: {statuses: [ok]}
      - registry.advance_clock: 1d 5h
      - contact.info: {id: "{{ tech }}"}
        expect: {result: 2303/9003}
      # 3.7.1.5 takes a contact off the active list, which need not free its identifier.
      - contact.check: {id: "{{ tech }}"}
        should: {available: {"{{ tech }}": true}}
  - for_each: ["{{ registrant }}", "{{ admin }}", "{{ late.contact }}"]
    contact.info: {id: "{{ item }}"}
    expect: {statuses: [ok, linked]}

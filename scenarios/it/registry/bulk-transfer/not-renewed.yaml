version: 1
title: A bulk transfer takes a notRenewed domain to a registrar whose credit renews it
covers: [guidelines 3.6.3, guidelines 3.12.2]
sessions: [losing, gaining]
steps:
  - use: domain-in-state
    with: {state: inactive/notRenewed}
  - registry.start_bulk_transfer: {from: "{{ losing.id }}", to: "{{ gaining.id }}", domains: ["{{ domain }}"]}
    capture: {bulk: "//id"}
  - registry.end_bulk_transfer: {id: "{{ bulk }}", outcome: completed}
  - as: gaining
    use: renewed
    with: {domain: "{{ domain }}", expires: "{{ expires }}", statuses: [ok]}
  - use: billed
    with: {domain: "{{ domain }}", entries: {renew: []}}

version: 1
title: Only the sponsor deletes a domain, and another registrar does not learn whether it exists
covers: [guidelines 3.7.3.1, guidelines 9]
sessions: [sponsor, other]
steps:
  - use: settled-domain
  - as: other
    domain.delete: {name: "{{ domain }}"}
    unchanged: {as: sponsor, domain.info: {name: "{{ domain }}"}}
    cases:
      - {result: 2201/6009}
      - {with: {name: "{{ new_domain() }}"}, result: 2201/6009}
      - {with: {name: ~}, result: 2001/4003}

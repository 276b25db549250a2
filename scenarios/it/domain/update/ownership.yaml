title: Only its registrar may update a domain, and an update must change something
covers: [guidelines 3.2.2.1, guidelines 9]
sessions: [owner, other]
steps:
  - use: settled-domain
  - domain.update: {name: "{{ domain }}"}
    unchanged: {as: owner, domain.info: {name: "{{ domain }}"}}
    cases:
      - {as: other, with: {chg: {auth_info: "{{ new_auth_info() }}"}}, result: 2201/6009}
      - {as: other, with: {add: {status: clientHold}}, result: 2201/6009}
      - {with: {name: "{{ new_domain() }}", add: {status: clientHold}}, result: 2201/6009}
      - {title: Nothing at all, result: 2003/9019}
      - {with: {add: {}}, result: 2003/9038}
      - {with: {rem: {}}, result: 2003/9039}
      - {with: {chg: {}}, result: 2003/9040}

title: Only hello and login are answered outside a session
covers: [guidelines 9, server design 7.1]
sessions: {main: {}, stranger: {registrar: main, login: manual}}
steps:
  - use: domain
  - as: stranger
    steps:
      - {contact.check: {id: "{{ tech }}"}, expect: {result: 2002/4015}}
      - {contact.info: {id: "{{ tech }}"}, expect: {result: 2002/4015}}
      - {contact.create: {like: "{{ policy.samples.contact }}", id: "{{ new_id() }}"}, expect: {result: 2002/4015}}
      - {contact.update: {id: "{{ tech }}", chg: {email: other@example.com}}, expect: {result: 2002/4015}}
      - {contact.delete: {id: "{{ tech }}"}, expect: {result: 2002/4015}}
      - {domain.check: {name: "{{ domain }}"}, expect: {result: 2002/4015}}
      - {domain.info: {name: "{{ domain }}", auth_info: "{{ auth_info }}"}, expect: {result: 2002/4015}}
      - {domain.update: {name: "{{ domain }}", add: {status: clientHold}}, expect: {result: 2002/4015}}
      - {domain.transfer: {op: query, name: "{{ domain }}"}, expect: {result: 2002/4015}}
      - {domain.delete: {name: "{{ domain }}"}, expect: {result: 2002/4015}}
      - {poll: {op: req}, expect: {result: 2002/4015}}
  - domain.info: {name: "{{ domain }}"}
    expect: {statuses: {lacks: [clientHold, pendingDelete]}}

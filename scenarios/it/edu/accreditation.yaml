title: Only a registrar enabled for edu.it may name a school or register below edu.it
covers: [server design 16.2]
sessions: {main: {account: {edu: true}}}
vars: {id: "{{ new_id() }}", name: "{{ new_domain('edu.it') }}"}
steps:
  - use: school
  - use: domain-request
  - contact.create: {like: "{{ school }}", id: "{{ id }}"}
  - registry.update_registrar: {registrar: "{{ main.id }}", edu: false}
  - logout: {}
  - {contact.create: {like: "{{ school }}", id: "{{ new_id() }}"}, expect: {result: 2308/9100}}
  - domain.create: {like: "{{ request }}", name: "{{ name }}", registrant: "{{ id }}"}
    expect: {result: 2308/9100}
    unchanged: {domain.check: {name: "{{ name }}"}}

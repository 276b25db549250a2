title: The gov.it extensions need their namespaces in the login
covers: [server design 8.1.1.2, server design 8.1.2.2, server design 16.3]
sessions:
  main: {account: {gov: true}}
  plain: {registrar: main, login: {extensions: ["{{ ns.extepp }}", "{{ ns.extcon }}", "{{ ns.extdom }}", "{{ ns.rgp }}"]}}
steps:
  - use: public-body
  - use: gov-registrant
  - as: plain
    steps:
      - {contact.create: {like: "{{ body }}", id: "{{ new_id() }}"}, expect: {result: 2003/4016}}
      - {domain.create: {like: "{{ request }}"}, expect: {result: 2003/4016}}
      - {contact.info: {id: "{{ id }}"}, expect: {result: [1000, 2003/4016]}, should: {xpath: {//extgovcon:*: {exists: false}}}}
  - domain.create: {like: "{{ request }}"}

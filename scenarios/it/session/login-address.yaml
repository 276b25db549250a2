title: A session is served only at the address that logged in
covers: [server design 13, guidelines 9]
sessions:
  main: {account: {own: true}, source: 127.0.0.1}
  elsewhere: {registrar: main, login: manual, source: 127.0.0.2}
vars: {id: "{{ new_id() }}"}
steps:
  - contact.check: {id: "{{ id }}"}
  - as: elsewhere
    steps:
      - cookie: "{{ main.cookie }}"
      - contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}"}
        expect: {result: 2400/5057}
      - cookie: ~
  - contact.check: {id: "{{ id }}"}
    expect: {available: {"{{ id }}": true}}

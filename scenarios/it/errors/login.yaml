title: A login that fails inside the registry opens no session, and can be sent again
covers: [guidelines 9]
sessions: {main: {login: manual}}
steps:
  - registry.inject_error: {registrar: "{{ main.id }}", error: login}
  - {login: {}, expect: {result: 2400/6006}}
  - {contact.check: {id: "{{ new_id() }}"}, expect: {result: 2002/4015}}
  - {login: {}, expect: {result: 1000}}
  - title: A failure that awaits another command is left for that command
    steps:
      - logout: {}
      - registry.inject_error: {registrar: "{{ main.id }}", error: database}
      - registry.inject_error: {registrar: "{{ main.id }}", error: login}
      - {login: {}, expect: {result: 2400/6006}}
      - {login: {}, expect: {result: 1000}}
      - {contact.check: {id: "{{ new_id() }}"}, expect: {result: 2400/4000}}
      - {contact.check: {id: "{{ new_id() }}"}, expect: {result: 1000}}
